import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ListingView } from '@/components/catalogue/listing-view';
import { CardList } from '@/components/content/card-list';
import { ListView } from '@/components/content/list-view';
import { listFacets } from '@/db/repositories/catalogue/list-facets';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import {
  listChildren,
  listInCategory,
  listOfType,
  listShopCategories,
  listTagged,
} from '@/db/repositories/content/cards';
import { getAncestors } from '@/db/repositories/content/navigation';
import type { Tag } from '@/db/repositories/content/tags';
import { pageInPriceList } from '@/db/repositories/pricing/list-prices';
import { readFilters } from '@/domain/catalogue/filters';
import { isSort, parsePageNumber } from '@/domain/catalogue/listing';
import type { TypeInfo } from '@/domain/content/fields';
import type { Item } from '@/domain/content/item';
import { shownPlural } from '@/domain/content/type-words';
import { decimalMarkIn } from '@/domain/shared/money';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { feedPath } from '@/services/content/rss-feed';
import { currentPricedShop, currentPriceList } from '../../current-shop';
import { getTranslator } from '../../translator';
import type { Visit } from './resolve';

function pageOf({ query }: Visit): number {
  return parsePageNumber(query.get('page') || '1') ?? notFound();
}

/** The products of a category, or of the whole shop. */
export async function renderProducts(visit: Visit, category?: Item): Promise<ReactNode> {
  const t = await getTranslator();
  const { query, user } = visit;
  const shop = await currentPricedShop();
  const { language, priceList } = currentAudience();
  const requestedSort = query.get('sort') ?? '';
  const request = {
    categoryId: category?.id,
    viewer: user?.id,
    language,
    priceList,
    filters: readFilters(query, shop.currency, decimalMarkIn(t.locale)),
    sort: isSort(requestedSort) ? requestedSort : 'featured',
    page: pageOf(visit),
  } as const;
  const [listing, facets, subcategories, ancestors, otherContent] = await Promise.all([
    listProducts(request),
    listFacets(request),
    category
      ? listChildren('category', category.id, user?.id, language)
      : listShopCategories(user?.id, language),
    category ? getAncestors({ id: category.id, type: 'category' }, user?.id, language) : [],
    category && listInCategory(category.id, { viewer: user?.id, language }),
  ]);
  if (request.page > 1 && listing.items.length === 0) notFound();
  return (
    <ListingView
      listing={listing}
      facets={facets}
      subcategories={subcategories}
      ancestors={ancestors}
      query={query}
      {...request}
      url={category?.url ?? '/products'}
      values={category?.values ?? { name: t('layout.shopAll') }}
      format={shop}
    >
      {otherContent && otherContent.total > 0 && (
        <CardList
          cards={(await pageInPriceList(otherContent, await currentPriceList())).items}
          layout="rows"
          heading="h3"
          format={shop}
          showType
        />
      )}
    </ListingView>
  );
}

export async function renderType(visit: Visit, info: TypeInfo): Promise<ReactNode> {
  const t = await getTranslator();
  if (info.type === 'product') return renderProducts(visit);
  const page = pageOf(visit);
  const found = await listOfType(info.type, { ...currentAudience(), viewer: visit.user?.id, page });
  if (page > 1 && found.total === 0) notFound();
  return (
    <ListView
      heading={t.say(shownPlural(info))}
      url={info.prefix}
      layout={info.layout}
      feedUrl={info.feed ? feedPath(info) : undefined}
      found={await pageInPriceList(found, await currentPriceList())}
      page={page}
      format={await currentPricedShop()}
    />
  );
}

export async function renderTag(visit: Visit, { slug, name }: Tag): Promise<ReactNode> {
  const t = await getTranslator();
  const page = pageOf(visit);
  const found = await listTagged(slug, { ...currentAudience(), viewer: visit.user?.id, page });
  if (found.total === 0) notFound();
  return (
    <ListView
      heading={t('content.tagged', { tag: name })}
      url={`/tags/${encodeURI(slug)}`}
      showType
      found={await pageInPriceList(found, await currentPriceList())}
      page={page}
      format={await currentPricedShop()}
    />
  );
}
