import { notFound } from 'next/navigation';
import { cache } from 'react';
import { permanentRedirect, redirect } from '@/app/redirect';
import { LISTS } from '@/db/cache-tags';
import { dependOn } from '@/db/cached';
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
import { currentAudience } from '@/infrastructure/http/current-audience';
import { currentShop } from '../../current-shop';
import { redirectCodeOrNotFound } from './redirect-code';

/** A request for a public page. */
export interface Visit {
  segments: string[];
  query: URLSearchParams;
  user?: User;
  /** Whether the page is being cached for all who are signed in and may see only what visitors may. It then has no user. */
  isForAnyShopper?: boolean;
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

const resolvePath = cache(
  async (
    sitePath: string,
    viewer: number | undefined,
    query: string,
    maySignIn: boolean,
  ): Promise<Target> => {
    const shop = await currentShop();
    const { language } = currentAudience();
    if (sitePath.startsWith('tags/')) {
      dependOn(LISTS);
      const tag = isOn(shop, 'tags') && (await findTag(sitePath.slice('tags/'.length), language));
      // A tag that only hidden content has must not show even its name.
      return tag && (await listTagged(tag.slug, { viewer, size: 1 })).total > 0
        ? { kind: 'tag', tag }
        : notFound();
    }

    const { definition, path } = splitSitePath(sitePath);
    const { info } = definition;
    if (!path) {
      if (info.type === 'category') redirect('/products');
      return (await listEnabledTypes()).some(({ type }) => type === info.type)
        ? { kind: 'list', info }
        : notFound();
    }

    const row = await findVisible(definition, path, viewer, language);
    if (row) return { kind: 'item', item: toItem(row, shop, {}, language) };
    // The form stands alone, unless the editors' contact page has another path in this language.
    if (sitePath === CONTACT_PATH && !(language && (await findVisible(definition, path, viewer))))
      return { kind: 'contact' };
    const absence = await explainAbsence(definition, path, viewer, language);
    if (absence === 'unknown') {
      const [, first = '', rest] = /^([^/]+)(\/.+)/.exec(sitePath) ?? [];
      const prefix = WORDPRESS_PREFIXES.get(first);
      return prefix
        ? permanentRedirect(encodeURI(prefix + rest))
        : redirectCodeOrNotFound(shop, sitePath, query);
    }
    if (absence === 'sign-in')
      return maySignIn ? redirect(signInUrl(`/${encodeURI(sitePath)}${query}`)) : notFound();
    permanentRedirect(absence.movedTo + query);
  },
);

/** A URL that is not a valid path, such as `/mug.html`, may still redirect, if it was imported from an earlier site. */
async function redirectFormerUrl(segments: string[], viewer?: number): Promise<never> {
  const absence = await explainAbsence(
    pageType,
    decodeSegments(segments) ?? notFound(),
    viewer,
    currentAudience().language,
  );
  return typeof absence === 'string' ? notFound() : permanentRedirect(absence.movedTo);
}

/** Finds what this visitor should see at a URL. If there is nothing to show, it redirects or responds with 404. */
export function resolveVisit({ segments, query, user, isForAnyShopper }: Visit): Promise<Target> {
  const sitePath = pathFromSegments(segments.length > 0 ? segments : [HOME_PATH]);
  return sitePath
    ? resolvePath(sitePath, user?.id, query.size > 0 ? `?${query}` : '', !isForAnyShopper)
    : redirectFormerUrl(segments, user?.id);
}
