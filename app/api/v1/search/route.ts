import { currentSession } from '@/app/viewer';
import { search } from '@/db/repositories/search/search';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { parsePageNumber } from '@/domain/catalogue/listing';
import { isOn } from '@/domain/settings/appearance';
import { slugify } from '@/domain/shared/paths';
import { fail, ok } from '@/domain/shared/result';
import { endpoint } from '../endpoint';

export const GET = endpoint(async ({ nextUrl: { searchParams } }) => {
  if (!isOn(await getPublicShop(), 'search')) return fail('not-found', 'Search is switched off.');
  const page = parsePageNumber(searchParams.get('page') || '1');
  if (!page) return fail('invalid', 'The page must be a whole number, from 1.', 'page');

  const { total, items } = await search(searchParams.get('q') ?? '', {
    page,
    type: slugify(searchParams.get('type') ?? ''),
    viewer: (await currentSession())?.user.id,
  });
  return ok({
    total,
    items: items.map(({ path, name, price, lowestPrice, type, typeName, url, snippet }) => ({
      path,
      name,
      price,
      lowestPrice,
      type,
      typeName,
      url,
      snippet,
    })),
  });
});
