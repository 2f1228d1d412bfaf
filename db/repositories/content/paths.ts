import { and, eq, inArray, ne, sql } from 'drizzle-orm';
import { HOME_PATH, isValidPath } from '@/domain/shared/paths';
import { fail, type Failure } from '@/domain/shared/result';
import type { Database } from '../../client';
import { definitionOf, isTakenByShop } from '../../content-types/registry';
import { content } from '../../schema/content';
import { formerUrls } from '../../schema/content-features';
import { refuseLanguageCode } from './language-codes';
import { branchOf, type ContentLocation } from './tree';

export function isHome({ type, path }: Omit<ContentLocation, 'id'>): boolean {
  return type === 'page' && path === HOME_PATH;
}

function unencodedUrlOf({ type, path }: ContentLocation): string {
  return `${definitionOf(type).info.prefix}/${path}`;
}

export function isReserved(type: string, path: string): boolean {
  if (type === 'page') return isTakenByShop(path);
  // next.config.js redirects /products/view/….
  return type === 'product' && path.split('/')[0] === 'view';
}

/** Finds other content of the same type that has the path, in any language. */
async function findClash(
  tx: Database,
  { id, type, path }: ContentLocation,
): Promise<{ deletedAt: Date | null } | undefined> {
  const holders = sql`select id from content where type = ${type} and path = ${path}
    union all select content_id from translated_paths where type = ${type} and path = ${path}`;
  const [clash] = await tx
    .select({ deletedAt: content.deletedAt })
    .from(content)
    .where(and(inArray(content.id, sql`(${holders})`), ne(content.id, id)));
  return clash;
}

/** Returns the first of `path`, `path-2`, `path-3`… that is neither reserved nor used by content other than `id`. */
export async function findFreePath(tx: Database, type: string, path: string, id = 0): Promise<string> {
  for (let count = 1; ; count++) {
    const candidate = count === 1 ? path : `${path}-${count}`;
    const isShops = isReserved(type, candidate) || (await refuseLanguageCode(tx, type, candidate));
    if (!isShops && !(await findClash(tx, { id, type, path: candidate }))) return candidate;
  }
}

async function refuseUnusablePath(tx: Database, location: ContentLocation): Promise<Failure | undefined> {
  const url = unencodedUrlOf(location);
  if (!isValidPath(location.path))
    return fail('invalid', 'An address needs letters or digits, and can have at most 200.', 'slug');
  if (isReserved(location.type, location.path))
    return fail('invalid', `${url} is one of the shop’s own addresses.`, 'slug');
  const clash = await findClash(tx, location);
  if (!clash) return refuseLanguageCode(tx, location.type, location.path);
  return fail('invalid', `${url} is taken${clash.deletedAt ? ' by something in the bin' : ''}.`, 'slug');
}

async function leaveRedirect(tx: Database, old: ContentLocation): Promise<void> {
  await tx
    .insert(formerUrls)
    .values({ url: unencodedUrlOf(old), contentId: old.id })
    .onConflictDoUpdate({ target: formerUrls.url, set: { contentId: old.id } });
}

/** Gives content a new type or path. Its descendants follow it, and each that has been published leaves a redirect. */
export async function changePath(
  tx: Database,
  from: ContentLocation,
  to: Omit<ContentLocation, 'id'>,
): Promise<Failure | undefined> {
  if (from.type === to.type && from.path === to.path) return undefined;
  if (isHome(from)) return fail('invalid', 'The home page has to stay where it is.', 'slug');

  const branch = await tx
    .select({ id: content.id, type: content.type, path: content.path, publishedAt: content.publishedAt })
    .from(content)
    .where(inArray(content.id, branchOf(from.id)))
    .orderBy(sql`length(${content.path})`);
  for (const old of branch) {
    const moved = { id: old.id, type: to.type, path: to.path + old.path.slice(from.path.length) };
    const refusal = await refuseUnusablePath(tx, moved);
    if (refusal) return refusal;
    await tx.update(content).set({ type: moved.type, path: moved.path }).where(eq(content.id, old.id));
    if (old.publishedAt) await leaveRedirect(tx, old);
  }
  return undefined;
}
