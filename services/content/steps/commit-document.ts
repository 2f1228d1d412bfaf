import { hasDraftedVersion, type Document } from '@/db/repositories/content/documents';
import { changePath, findFreePath } from '@/db/repositories/content/paths';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { parentPath, slugify } from '@/domain/shared/paths';
import type { Failure } from '@/domain/shared/result';
import { saveSettings } from './save-settings';
import { saveVersion } from './save-version';

/** The path comes from the slug that the editor typed or, if that is empty, from the name. */
async function choosePath(tx: Database, { row, live, values }: Document): Promise<string> {
  const underParent = (slug: string): string =>
    slug && [parentPath(row.path), slug].filter(Boolean).join('/');
  if (values.slug) return values.slug === live.slug ? row.path : underParent(slugify(String(values.slug)));
  const fromName = underParent(slugify(String(values.name).slice(0, 80)));
  return fromName ? findFreePath(tx, row.type, fromName, row.id) : row.path;
}

/** Makes a document's draft its current state. It adds a version only if a versioned field has changed. */
export async function commitDocument(
  tx: Database,
  document: Document,
  author?: Author,
): Promise<Failure | undefined> {
  const { row, definition, values } = document;
  return (
    (await changePath(tx, row, { type: row.type, path: await choosePath(tx, document) })) ??
    (await saveSettings(tx, row.id, values)) ??
    (await saveVersion(tx, definition, row.id, hasDraftedVersion(document) ? values : undefined, author))
  );
}
