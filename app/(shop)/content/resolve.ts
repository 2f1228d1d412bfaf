import { notFound, permanentRedirect, redirect } from 'next/navigation';
import { cache } from 'react';
import { pageType } from '@/db/content-types/page';
import { splitSitePath } from '@/db/content-types/registry';
import { listTagged } from '@/db/repositories/content/cards';
import { explainAbsence, toItem } from '@/db/repositories/content/items';
import { findVisible } from '@/db/repositories/content/read-content';
import { findTag, type Tag } from '@/db/repositories/content/tags';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { signInUrl } from '@/domain/accounts/return-path';
import type { User } from '@/domain/accounts/user';
import type { TypeInfo } from '@/domain/content/fields';
import type { Item } from '@/domain/content/item';
import { CONTACT_PATH } from '@/domain/help-desk/ticket';
import { isOn } from '@/domain/settings/appearance';
import { decodeSegments, HOME_PATH, pathFromSegments } from '@/domain/shared/paths';
import { currentShop } from '../../current-shop';

/** A request for a public page. A cached page has no user, and of the query string only its sort and page. */
export interface Visit {
  segments: string[];
  query: URLSearchParams;
  user?: User;
}

export type Target =
  | { kind: 'item'; item: Item }
  | { kind: 'list'; info: TypeInfo }
  | { kind: 'tag'; tag: Tag }
  | { kind: 'contact' };

const WORDPRESS_PREFIXES = new Map([
  ['tag', '/tags'],
  ['product-tag', '/tags'],
  ['product-category', '/categories'],
]);

const find = cache(async (address: string, viewer: number | undefined, query: string): Promise<Target> => {
  const shop = await currentShop();
  if (address.startsWith('tags/')) {
    const tag = isOn(shop, 'tags') && (await findTag(address.slice('tags/'.length)));
    // A tag that only hidden content has must not show even its name.
    return tag && (await listTagged(tag.slug, { viewer, size: 1 })).total > 0
      ? { kind: 'tag', tag }
      : notFound();
  }

  const { definition, path } = splitSitePath(address);
  const { info } = definition;
  if (!path) {
    if (info.type === 'category') redirect('/products');
    return (await listEnabledTypes()).some(({ type }) => type === info.type)
      ? { kind: 'list', info }
      : notFound();
  }

  const row = await findVisible(definition, path, viewer);
  if (row) return { kind: 'item', item: toItem(row, shop) };
  if (address === CONTACT_PATH) return { kind: 'contact' };
  const absence = await explainAbsence(definition, path, viewer);
  if (absence === 'unknown') {
    const [, first = '', rest] = /^([^/]+)(\/.+)/.exec(address) ?? [];
    const prefix = WORDPRESS_PREFIXES.get(first);
    return prefix ? permanentRedirect(encodeURI(prefix + rest)) : notFound();
  }
  if (absence === 'sign-in') redirect(signInUrl(`/${encodeURI(address)}${query}`));
  permanentRedirect(absence.movedTo + query);
});

/** An address that no content here could have, such as `/mug.html`, may be one from an earlier site. */
async function findForeign(segments: string[], viewer?: number): Promise<never> {
  const absence = await explainAbsence(pageType, decodeSegments(segments) ?? notFound(), viewer);
  return typeof absence === 'string' ? notFound() : permanentRedirect(absence.movedTo);
}

/** What is at an address for this visitor. Where there is nothing, it redirects or gives a 404. */
export function resolveVisit({ segments, query, user }: Visit): Promise<Target> {
  const address = pathFromSegments(segments.length > 0 ? segments : [HOME_PATH]);
  return address
    ? find(address, user?.id, query.size > 0 ? `?${query}` : '')
    : findForeign(segments, user?.id);
}
