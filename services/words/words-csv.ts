import type { Readable } from 'node:stream';
import { readWordings } from '@/db/repositories/words/wordings';
import { listMessages } from '@/domain/words/wordings';
import { toCsv } from '@/infrastructure/spreadsheet';

/** Every message beside its English, for a translator. `importWords` reads it back. */
export async function wordsCsv(language: string): Promise<Readable> {
  const rows = listMessages(language, await readWordings(language));
  return toCsv([
    ['Key', 'English', `Words (${language})`],
    ...rows.map(({ key, english, builtIn, wording }) => [key, english, wording ?? builtIn]),
  ]);
}
