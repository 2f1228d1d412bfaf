import { z } from 'zod';
import { describePriceLists } from '@/db/repositories/price-lists/write-price-lists';
import { priceListJson, type PriceListJson } from '@/domain/price-lists/schema';
import { key } from '@/domain/shared/field-schemas';
import { found } from '@/domain/shared/found';
import { fail, ok, type Result } from '@/domain/shared/result';
import { removePriceList } from '@/services/price-lists/remove-price-list';
import { savePriceList } from '@/services/price-lists/save-price-lists';
import { adminRoute } from '../../admin/admin-route';
import { pageOf } from '../../admin/pages';
import { jsonBody } from '../../bodies';

const tag = 'Price lists';

const priceList = priceListJson.meta({ id: 'PriceList' });

const one = { path: '/price-lists/{key}', tag, params: z.object({ key }), answer: priceList };

async function read({ params }: { params: { key: string } }): Promise<Result<PriceListJson>> {
  return found(
    (await describePriceLists()).find((list) => list.key === params.key),
    'price list',
  );
}

export const priceListRoutes = [
  adminRoute({
    method: 'GET',
    path: '/price-lists',
    tag,
    summary: 'List every price list, oldest first',
    scope: 'settings:read',
    answer: pageOf(priceList, 'PriceListPage'),
    handle: async () => ok({ items: await describePriceLists(), next: null }),
  }),
  adminRoute({ ...one, method: 'GET', summary: 'Read a price list', scope: 'settings:read', handle: read }),
  adminRoute({
    ...one,
    method: 'PUT',
    summary: 'Add or replace a price list',
    description: 'Its hand-set prices are kept. They are the `prices` of each product.',
    scope: 'settings:write',
    body: jsonBody(priceListJson.partial({ key: true }).meta({ id: 'NewPriceList' })),
    current: read,
    async handle({ caller, params, body }) {
      if (body.key !== undefined && body.key !== params.key)
        return fail('invalid', 'This differs from the key in the URL. A key cannot be changed.', 'key');
      const saved = await savePriceList({ ...body, key: params.key }, caller);
      return saved.ok ? read({ params }) : saved;
    },
  }),
  adminRoute({
    ...one,
    method: 'DELETE',
    summary: 'Delete a price list',
    description:
      'Its hand-set prices go with it, and orders stay as they were placed. The answer is the list as it was.',
    scope: 'settings:write',
    current: read,
    async handle({ caller, params }) {
      const before = await read({ params });
      const removed = before.ok ? await removePriceList(params.key, caller) : before;
      return removed.ok ? before : removed;
    },
  }),
];
