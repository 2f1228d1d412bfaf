import { afterCatchingUp } from '@/db/cached';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { currentAudience, isAdminRequest } from '@/infrastructure/http/current-audience';
import { currentTranslator } from './current-translator';

// The server and each of Next's bundles load their own copy of this module.
const lastRead = ((
  globalThis as { bespokeLastTranslators?: Map<string, Translator> }
).bespokeLastTranslators ??= new Map<string, Translator>());

/**
 * The request's translator, for saying that something has failed. That may be the database, so this never throws. It
 * falls back to the translator that was last read for the language, and then to English.
 */
export async function errorTranslator(
  read = (): Promise<Translator> => afterCatchingUp(currentTranslator, currentTranslator),
): Promise<Translator> {
  const reader = isAdminRequest() ? 'staff' : (currentAudience().language ?? '');
  try {
    const t = await read();
    lastRead.set(reader, t);
    return t;
  } catch {
    return lastRead.get(reader) ?? english();
  }
}
