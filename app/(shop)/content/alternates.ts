import type { Metadata } from 'next';
import { getPageAddresses } from '@/db/repositories/content/page-addresses';
import { listingUrl, parsePageNumber } from '@/domain/catalogue/listing';
import { CONTACT_PATH } from '@/domain/help-desk/ticket';
import { alternatesOf } from '@/domain/languages/alternates';
import { localPath } from '@/services/languages/local-path';
import { currentShop } from '../../current-shop';
import type { Target, Visit } from './resolve';

function urlOfTarget(target: Target): string {
  if (target.kind === 'item') return target.item.url;
  if (target.kind === 'tag') return `/tags/${encodeURI(target.tag.slug)}`;
  return target.kind === 'list' ? target.info.prefix : `/${CONTACT_PATH}`;
}

function isList(target: Target): boolean {
  return target.kind === 'item' ? target.item.info.type === 'category' : target.kind !== 'contact';
}

/** A page's canonical and `hreflang` links. They leave out the sort, filters and options, but keep a list's page number. */
export async function pageAlternates(
  { query }: Visit,
  target: Target,
): Promise<Metadata['alternates'] & { canonical: string }> {
  const page = (isList(target) && parsePageNumber(query.get('page') ?? '')) || 1;
  const withPage = (url: string): string => listingUrl(url, 'featured', page);
  const url = urlOfTarget(target);
  const canonical = withPage(localPath(url));
  const shop = await currentShop();
  if (shop.languages.length === 1) return { canonical };

  const addresses = target.kind === 'item' ? await getPageAddresses(target.item.id) : { url };
  const languages = Object.entries(alternatesOf(shop, addresses)).map(([tag, each]) => [tag, withPage(each)]);
  return { canonical, languages: Object.fromEntries(languages) };
}
