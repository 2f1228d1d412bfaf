import type { Database } from '@/db/client';
import { hasDraftedVersion, type Document } from '@/db/repositories/content/documents';
import { changeAddress, freePath } from '@/db/repositories/content/paths';
import { parentPath, slugify } from '@/domain/shared/paths';
import type { Failure } from '@/domain/shared/result';
import { saveSettings } from './save-settings';
import { settleVersion } from './save-version';

async function wantedPath(tx: Database, { row, live, values }: Document): Promise<string> {
  const under = (slug: string): string => slug && [parentPath(row.path), slug].filter(Boolean).join('/');
  if (values.slug) return values.slug === live.slug ? row.path : under(slugify(String(values.slug)));
  const made = under(slugify(String(values.name).slice(0, 80)));
  return made ? freePath(tx, row.type, made, row.id) : row.path;
}

/** Makes a document's draft its current state. It makes a version only if a versioned field differs. */
export async function commitDocument(
  tx: Database,
  document: Document,
  userId?: number,
): Promise<Failure | undefined> {
  const { row, definition, values } = document;
  return (
    (await changeAddress(tx, row, { type: row.type, path: await wantedPath(tx, document) })) ??
    (await saveSettings(tx, row.id, values)) ??
    (await settleVersion(tx, definition, row.id, hasDraftedVersion(document) ? values : undefined, userId))
  );
}
