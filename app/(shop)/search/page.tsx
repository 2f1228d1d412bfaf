import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { SearchView } from '@/components/search/search-view';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { pageInPriceList } from '@/db/repositories/pricing/list-prices';
import { search } from '@/db/repositories/search/search';
import { isOn } from '@/domain/settings/appearance';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { currentPricedShop, currentPriceList } from '../../current-shop';
import { queryPage, queryValue, type QueryProps } from '../../page-props';
import { currentSession } from '../../viewer';
import { privatePage } from '../metadata';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('search.heading'));

export default async function SearchPage(props: QueryProps): Promise<ReactNode> {
  const shop = await currentPricedShop();
  if (!isOn(shop, 'search')) notFound();
  const [q, type, page, types] = await Promise.all([
    queryValue(props, 'q'),
    queryValue(props, 'type'),
    queryPage(props),
    listEnabledTypes(),
  ]);
  const found = await search(q, {
    language: currentAudience().language,
    type,
    page,
    viewer: (await currentSession())?.user.id,
  });
  return (
    <SearchView
      q={q}
      type={type}
      page={page}
      types={types}
      found={await pageInPriceList(found, await currentPriceList())}
      format={shop}
    />
  );
}
