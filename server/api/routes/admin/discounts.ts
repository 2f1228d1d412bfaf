import { z } from 'zod';
import {
  deleteDiscount,
  findDiscount,
  listDiscountsAfter,
  lockDiscount,
  saveDiscount,
} from '@/db/repositories/discounts/discounts';
import type { Actor } from '@/domain/access/actor';
import { normaliseCode } from '@/domain/discounts/discounts';
import { discountChanges, discountDefaults, newDiscount, wholeDiscount } from '@/domain/discounts/json';
import { parse } from '@/domain/shared/parse';
import { ok, type Result } from '@/domain/shared/result';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { readSaved, recordRoutes } from '../../admin/record-routes';
import { jsonBody } from '../../bodies';

const tag = 'Discounts';

const discount = z
  .object({ id: z.int(), ...discountChanges.required().shape, uses: z.int() })
  .meta({ id: 'Discount' });

async function save(fields: object, id: number | undefined, actor: Actor): Promise<Result<number>> {
  const whole = parse(wholeDiscount, { ...discountDefaults, ...fields });
  return whole.ok ? saveDiscount(whole.value, id, actor) : whole;
}

export const discountRoutes = [
  adminRoute({
    method: 'GET',
    path: '/discounts',
    tag,
    summary: 'List discount codes, oldest first',
    scope: 'discounts:read',
    query: pageQuery(rowId).extend({
      code: z.string().overwrite(normaliseCode).optional().describe('Only this code, in any case'),
    }),
    answer: pageOf(discount, 'DiscountPage'),
    handle: async ({ query: { cursor = 0, limit, code } }) =>
      ok(toPage(await listDiscountsAfter(cursor, limit + 1, code), limit, ({ id }) => id)),
  }),
  adminRoute({
    method: 'POST',
    path: '/discounts',
    tag,
    summary: 'Add a discount code',
    scope: 'discounts:write',
    body: jsonBody(newDiscount.meta({ id: 'NewDiscount' })),
    answer: discount,
    handle: async ({ caller, body }) => readSaved(await save(body, undefined, caller), findDiscount),
  }),
  ...recordRoutes({
    path: '/discounts/{id}',
    tag,
    area: 'discounts',
    noun: 'discount code',
    id: rowIdText,
    answer: discount,
    changes: discountChanges.meta({ id: 'DiscountChanges' }),
    find: findDiscount,
    lock: lockDiscount,
    save: (changed, actor) => save(changed, changed.id, actor),
    remove: deleteDiscount,
    removal: 'Past orders keep the code and what it took off.',
  }),
];
