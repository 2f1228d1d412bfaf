import { currentSession } from '@/app/viewer';
import { categoryType } from '@/db/content-types/category';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { findVisible } from '@/db/repositories/content/read-content';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { readFilters } from '@/domain/catalogue/filters';
import { isSort, parsePageNumber, sorts } from '@/domain/catalogue/listing';
import { isValidPath, slugify } from '@/domain/shared/paths';
import { fail, ok } from '@/domain/shared/result';
import { endpoint } from '../endpoint';

async function findCategory(pathOrName: string, viewer?: number): Promise<{ id: number } | undefined> {
  const byPath = isValidPath(pathOrName) ? await findVisible(categoryType, pathOrName, viewer) : undefined;
  return byPath ?? findVisible(categoryType, slugify(pathOrName), viewer);
}

export const GET = endpoint(async ({ nextUrl: { searchParams } }) => {
  const page = parsePageNumber(searchParams.get('page') || '1');
  if (!page) return fail('invalid', 'The page must be a whole number, from 1.', 'page');
  const sort = searchParams.get('sort') || 'featured';
  if (!isSort(sort)) return fail('invalid', `The sort must be one of: ${sorts.join(', ')}.`, 'sort');

  const viewer = (await currentSession())?.user.id;
  const filters = readFilters(searchParams, (await getPublicShop()).currency);
  const pathOrName = searchParams.get('category');
  const category = pathOrName ? await findCategory(pathOrName, viewer) : undefined;
  if (pathOrName && !category) return fail('not-found', 'There is no such category.', 'category');

  const { total, items } = await listProducts({ categoryId: category?.id, viewer, filters, sort, page });
  return ok({
    total,
    items: items.map(({ path, name, price, lowestPrice, soldOut }) => ({
      path,
      name,
      price,
      lowestPrice,
      soldOut,
    })),
  });
});
