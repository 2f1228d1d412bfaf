import { z } from 'zod';
import { adjustStock, setStockCount, type StockCount } from '@/db/repositories/catalogue/stock-counts';
import {
  loadStockLevels,
  passesStockFilter,
  type StockLevel,
} from '@/db/repositories/catalogue/stock-levels';
import { listUpdated } from '@/db/repositories/integrations/list-updated';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import type { Database } from '@/db/transaction';
import { found } from '@/domain/shared/found';
import { limits } from '@/domain/shared/limits';
import { ok, type Result } from '@/domain/shared/result';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, rowIdText, toUpdatedPage, updated, updatedQuery } from '../../admin/pages';
import { jsonBody } from '../../bodies';

const tag = 'Stock';

const level = z.object({
  id: z.int().describe('The variant’s id'),
  product: z.string().describe('The product’s path'),
  name: z.string(),
  variant: z.string().nullable().describe('Such as “Large / Blue”. Null for a product’s only variant'),
  sku: z.string().nullable(),
  stock: z.int().nullable().describe('Null if it is no longer tracked, or no longer sold'),
  backorder: z.boolean(),
});

const one = { tag, params: z.object({ id: rowIdText }), answer: level.meta({ id: 'StockLevel' }) };

async function read(id: number): Promise<Result<StockLevel>> {
  return found((await loadStockLevels([id]))[0], 'variant');
}

async function readAfter(write: Promise<Result<StockCount>>): Promise<Result<StockLevel>> {
  const written = await write;
  return written.ok ? read(written.value.variantId) : written;
}

async function current({ params }: { params: { id: number } }, tx: Database): Promise<Result<unknown>> {
  await lockCatalogue(tx);
  return read(params.id);
}

export const stockRoutes = [
  adminRoute({
    method: 'GET',
    path: '/stock',
    tag,
    summary: 'List the variants whose stock is tracked',
    description: 'With updatedAfter, it also lists those that are no longer tracked or sold.',
    scope: 'stock:read',
    query: updatedQuery.extend({
      sku: z
        .string()
        .trim()
        .normalize('NFC')
        .optional()
        .describe('Exactly this SKU, which variants may share'),
      product: z.string().normalize('NFC').optional().describe('A product’s path'),
    }),
    answer: pageOf(level.extend(updated).meta({ id: 'ListedStockLevel' }), 'StockPage'),
    async handle({ query }) {
      const filter = { ...query, withGone: query.updatedAfter !== undefined };
      const page = await listUpdated('stock', query, (id) => passesStockFilter(id, filter));
      return ok(
        await toUpdatedPage(page, async (ids) =>
          (await loadStockLevels(ids)).map((each) => [each.id, each] as const),
        ),
      );
    },
  }),
  adminRoute({
    ...one,
    method: 'GET',
    path: '/stock/{id}',
    summary: 'Read a variant’s stock',
    scope: 'stock:read',
    handle: ({ params }) => read(params.id),
  }),
  adminRoute({
    ...one,
    method: 'PUT',
    path: '/stock/{id}',
    summary: 'Set how many there are to sell now',
    scope: 'stock:write',
    body: jsonBody(z.strictObject({ stock: z.int().min(0).max(limits.stock) }).meta({ id: 'StockCount' })),
    current,
    handle: ({ caller, params, body }) => readAfter(setStockCount(caller, params.id, body.stock)),
  }),
  adminRoute({
    ...one,
    method: 'POST',
    path: '/stock/{id}/adjustments',
    summary: 'Add to the stock, or take from it',
    description:
      'No sale is lost, whenever it is made. Send an Idempotency-Key, so that a retry is not counted twice.',
    scope: 'stock:write',
    body: jsonBody(
      z
        .strictObject({ by: z.int().min(-limits.stock).max(limits.stock).describe('Negative to take away') })
        .meta({ id: 'StockAdjustment' }),
    ),
    current,
    handle: ({ caller, params, body }) => readAfter(adjustStock(caller, params.id, body.by)),
  }),
];
