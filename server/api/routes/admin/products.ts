import { z } from 'zod';
import { passesFilter } from '@/db/repositories/catalogue/list-documents';
import {
  findStoredProduct,
  loadStoredProducts,
  type StoredProduct,
} from '@/db/repositories/catalogue/stored-products';
import { listUpdated } from '@/db/repositories/integrations/list-updated';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import type { Database } from '@/db/transaction';
import { catalogueProduct, type CatalogueProduct } from '@/domain/catalogue/schema';
import { withStockWhenRead } from '@/domain/catalogue/stock-when-read';
import { found } from '@/domain/shared/found';
import { limits } from '@/domain/shared/limits';
import { ok, type Result } from '@/domain/shared/result';
import { putProduct } from '@/services/catalogue/put-product';
import { changeState } from '@/services/content/change-state';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, toUpdatedPage, updated, updatedQuery } from '../../admin/pages';
import * as answers from '../../answers';
import { jsonBody } from '../../bodies';

const tag = 'Products';
const one = {
  path: '/products/{...path}',
  tag,
  params: z.object({ path: z.string().normalize('NFC') }),
  answer: answers.product,
};

const listFields = z.object({
  id: z.int().describe('Its id as content, which stays the same when its path changes'),
  binned: z.boolean(),
  ...updated,
});

/** An item of the list can be sent back as it is. */
const productInput = catalogueProduct.extend(listFields.partial().shape).meta({ id: 'ProductInput' });

async function open(path: string): Promise<Result<StoredProduct>> {
  const stored = await findStoredProduct(path);
  return found(stored?.binned ? undefined : stored, 'product');
}

async function read(path: string): Promise<Result<CatalogueProduct>> {
  const stored = await open(path);
  return stored.ok ? ok(withStockWhenRead(stored.value.product)) : stored;
}

async function current({ params }: { params: { path: string } }, tx: Database): Promise<Result<unknown>> {
  await lockCatalogue(tx);
  return read(params.path);
}

export const productRoutes = [
  adminRoute({
    method: 'GET',
    path: '/products',
    tag,
    summary: 'List products, drafts included',
    description: 'With updatedAfter, it also lists those that are in the bin.',
    scope: 'products:read',
    query: updatedQuery,
    answer: pageOf(catalogueProduct.extend(listFields.shape).meta({ id: 'ListedProduct' }), 'ProductPage'),
    async handle({ query }) {
      const state = query.updatedAfter === undefined ? 'all' : undefined;
      const page = await listUpdated('products', query, (id) =>
        passesFilter(id, { types: ['product'], state }),
      );
      return ok(
        await toUpdatedPage(page, async (ids) =>
          (await loadStoredProducts(ids)).map(
            ({ id, binned, product }) => [id, { id, binned, ...withStockWhenRead(product) }] as const,
          ),
        ),
      );
    },
  }),
  adminRoute({
    ...one,
    method: 'GET',
    summary: 'Read a product as catalogue JSON',
    scope: 'products:read',
    handle: ({ params }) => read(params.path),
  }),
  adminRoute({
    ...one,
    method: 'PUT',
    summary: 'Create or replace a product',
    description:
      'Options, values and variants that are left out are retired. A stock count that equals its stockWhenRead is not written, so sales made since it was read are kept.',
    scope: 'products:write',
    body: jsonBody(productInput, { maxBytes: limits.documentBodyBytes }),
    current,
    async handle({ caller, params, body: { id: _id, binned: _binned, updatedAt: _updatedAt, ...product } }) {
      const saved = await putProduct(caller, params.path, product);
      return saved.ok ? ok(withStockWhenRead(saved.value)) : saved;
    },
  }),
  adminRoute({
    ...one,
    method: 'DELETE',
    summary: 'Move a product to the bin',
    description: 'The answer is the product as it was. Putting it again takes it out of the bin.',
    scope: 'products:write',
    current,
    async handle({ caller, params }) {
      const stored = await open(params.path);
      if (!stored.ok) return stored;
      const binned = await changeState(stored.value.id, 'bin', caller);
      return binned.ok ? ok(withStockWhenRead(stored.value.product)) : binned;
    },
  }),
];
