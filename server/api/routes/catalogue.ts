import { z } from 'zod';
import { categoryType } from '@/db/content-types/category';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { findVisible } from '@/db/repositories/content/read-content';
import { pageInPriceList } from '@/db/repositories/pricing/list-prices';
import { search } from '@/db/repositories/search/search';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { readFilters } from '@/domain/catalogue/filters';
import { parsePageNumber, sorts } from '@/domain/catalogue/listing';
import { withShownPrices } from '@/domain/catalogue/shown-prices';
import { isOn } from '@/domain/settings/appearance';
import { isValidPath, pathFromSegments, slugify } from '@/domain/shared/paths';
import { message } from '@/domain/shared/phrase';
import { pick } from '@/domain/shared/pick';
import { fail, ok } from '@/domain/shared/result';
import { schemaError } from '@/domain/shared/schema-error';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { localPath } from '@/services/languages/local-path';
import { currentTranslator } from '@/services/words/current-translator';
import { anyViewer } from '../access';
import * as answers from '../answers';
import { countryQuery, inSendersPriceList } from '../price-list';
import { route } from '../route';

const pageNumber = z
  .string()
  .refine(parsePageNumber, schemaError(message('catalogueApi.notAPage')))
  .transform(Number)
  .prefault('1');

/** `readFilters` reads these, as it does for the pages, and ignores a value that is wrong. */
const filters = {
  min: z.string().optional().describe('A price as a shopper types it, such as 49.50'),
  max: z.string().optional(),
  available: z.string().optional().describe('1 leaves out what is sold out'),
  option: z.array(z.string()).optional().describe('An option and a value, such as fabric:velvet'),
};

async function findCategory(pathOrName: string, viewer?: number): Promise<{ id: number } | undefined> {
  const { language } = currentAudience();
  const find = async (path: string): Promise<{ id: number } | undefined> =>
    (await findVisible(categoryType, path, viewer)) ??
    (language === undefined ? undefined : findVisible(categoryType, path, viewer, language));
  return (isValidPath(pathOrName) ? await find(pathOrName) : undefined) ?? find(slugify(pathOrName));
}

export const catalogueRoutes = [
  route({
    method: 'GET',
    path: '/products',
    summary: 'List products, 24 a page',
    access: anyViewer,
    query: countryQuery.extend({
      category: z.string().optional().describe('Its path or its name'),
      page: pageNumber,
      sort: z
        .enum(sorts, schemaError(message('catalogueApi.notASort', { sorts: sorts.join(', ') })))
        .default('featured'),
      ...filters,
    }),
    answer: answers.productList,
    handle: inSendersPriceList(async ({ caller: viewer, query, url }, list) => {
      const category = query.category ? await findCategory(query.category, viewer) : undefined;
      if (query.category && !category)
        return fail('not-found', message('catalogueApi.noSuchCategory'), 'category');
      const { total, items } = await listProducts({
        categoryId: category?.id,
        viewer,
        language: currentAudience().language,
        priceList: list?.key,
        filters: readFilters(url.searchParams, (list ?? (await getPublicShop())).currency),
        sort: query.sort,
        page: query.page,
      });
      return ok({
        total,
        currency: list?.currency,
        items: items.map((item) => pick(item, ['path', 'name', 'price', 'lowestPrice', 'soldOut'])),
      });
    }),
  }),
  route({
    method: 'GET',
    path: '/products/{...path}',
    summary: 'A product, without what is retired',
    access: anyViewer,
    params: z.object({ path: z.string() }),
    query: countryQuery,
    answer: answers.shownProduct,
    handle: inSendersPriceList(async ({ caller, params }, list) => {
      const path = pathFromSegments([params.path]);
      const product = path && (await findCatalogueProduct(path, caller, currentAudience().language));
      return product
        ? ok({ ...withShownPrices(product, list), currency: list?.currency })
        : fail('not-found', message('catalogueApi.noSuchProduct'));
    }),
  }),
  route({
    method: 'GET',
    path: '/search',
    summary: 'Search all content, 24 a page',
    access: anyViewer,
    guard: async () =>
      isOn(await getPublicShop(), 'search')
        ? undefined
        : fail('not-found', message('catalogueApi.searchIsOff')),
    query: countryQuery.extend({ q: z.string().default(''), type: z.string().default(''), page: pageNumber }),
    answer: answers.searchResults,
    handle: inSendersPriceList(async ({ caller: viewer, query: { q, type, page } }, list) => {
      const found = await search(q, {
        language: currentAudience().language,
        page,
        type: slugify(type),
        viewer,
      });
      const { total, items } = await pageInPriceList(found, list);
      const t = await currentTranslator();
      return ok({
        total,
        currency: list?.currency,
        items: items.map((item) => ({
          ...pick(item, ['path', 'name', 'price', 'lowestPrice', 'type', 'snippet']),
          typeName: t.say(item.typeName),
          url: localPath(item.url),
        })),
      });
    }),
  }),
];
