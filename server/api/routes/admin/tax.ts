import { z } from 'zod';
import { getShop, lockShop } from '@/db/repositories/settings/settings';
import {
  findTaxClass,
  findTaxRate,
  listTaxClassesAfter,
  listTaxRatesAfter,
  lockTaxRate,
} from '@/db/repositories/tax/find-tax';
import {
  addTaxClass,
  deleteTaxClass,
  deleteTaxRate,
  getTypeClasses,
  lockTaxClass,
  saveTaxRate,
  saveTaxSettings,
  saveUntaxedReason,
} from '@/db/repositories/tax/tax';
import { storableText } from '@/domain/shared/field-schemas';
import { namedForm } from '@/domain/shared/form-fields';
import { percentage } from '@/domain/shared/percentage';
import { ok, type Result } from '@/domain/shared/result';
import { rateDetails, rateForm, taxForm, untaxedReasonForm } from '@/domain/tax/forms';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { jsonPlaces } from '@/services/addresses/json-places';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { readSaved, recordRoutes } from '../../admin/record-routes';
import { jsonBody } from '../../bodies';

const tag = 'Tax';

const settings = z.strictObject({
  pricesIncludeTax: z.boolean(),
  taxFollowsAddress: z.boolean().describe('Exchanges the shop’s own tax in a price for the destination’s'),
  taxName: taxForm.shape.taxName,
  taxNumber: taxForm.shape.taxNumber,
  types: z
    .record(z.string(), z.string())
    .refine((types) => !('product' in types), {
      path: ['product'],
      error: 'Each product has a class of its own.',
    })
    .describe('The tax class of each type of content'),
});

const taxClass = z
  .object({ key: z.string(), name: z.string(), untaxedReason: z.string() })
  .meta({ id: 'TaxClass' });

const rateFields = z.strictObject({
  taxClass: rateForm.shape.taxClass,
  percent: percentage,
  places: jsonPlaces,
  ...rateDetails.shape,
});
const rate = z.object({ id: z.int(), ...rateFields.shape }).meta({ id: 'TaxRate' });

const ofSettings = { path: '/tax', tag, answer: settings.meta({ id: 'TaxSettings' }) };

async function readSettings(): Promise<Result<z.infer<typeof settings>>> {
  const { pricesIncludeTax, taxFollowsAddress, taxName, taxNumber } = await getShop();
  // Rows come in no fixed order, and the ETag must not depend on it.
  const types = Object.entries(await getTypeClasses()).filter(([type]) => type !== 'product');
  return ok({
    pricesIncludeTax,
    taxFollowsAddress,
    taxName,
    taxNumber,
    types: Object.fromEntries(types.sort()),
  });
}

export const taxRoutes = [
  adminRoute({
    ...ofSettings,
    method: 'GET',
    summary: 'Read the tax settings',
    scope: 'tax:read',
    handle: readSettings,
  }),
  adminRoute({
    ...ofSettings,
    method: 'PATCH',
    summary: 'Change the tax settings',
    scope: 'tax:write',
    body: jsonBody(settings.partial().meta({ id: 'TaxSettingsChanges' })),
    async current(_input, tx) {
      await lockShop(tx);
      return readSettings();
    },
    async handle({ caller, body: { types = {}, ...changes } }) {
      const saved = await saveTaxSettings(changes, types, caller);
      return saved.ok ? readSettings() : saved;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/tax/classes',
    tag,
    summary: 'List tax classes',
    scope: 'tax:read',
    query: pageQuery(storableText),
    answer: pageOf(taxClass, 'TaxClassPage'),
    handle: async ({ query: { cursor = '', limit } }) =>
      ok(toPage(await listTaxClassesAfter(cursor, limit + 1), limit, ({ key }) => key)),
  }),
  adminRoute({
    method: 'POST',
    path: '/tax/classes',
    tag,
    summary: 'Add a tax class, whose key is made from its name',
    scope: 'tax:write',
    body: jsonBody(namedForm.strict().meta({ id: 'NewTaxClass' })),
    answer: taxClass,
    handle: async ({ caller, body }) => readSaved(await addTaxClass(body.name, caller), findTaxClass),
  }),
  ...recordRoutes({
    path: '/tax/classes/{id}',
    tag,
    area: 'tax',
    noun: 'tax class',
    id: z.string().describe('Its key'),
    answer: taxClass,
    changes: z
      .strictObject({ untaxedReason: untaxedReasonForm.shape.reason })
      .meta({ id: 'TaxClassChanges' }),
    find: findTaxClass,
    lock: lockTaxClass,
    save: ({ key, untaxedReason }, actor) => saveUntaxedReason(key, untaxedReason, actor),
    remove: deleteTaxClass,
    removal: 'Its rates go with it. It is refused while anything is in the class.',
  }),
  adminRoute({
    method: 'GET',
    path: '/tax/rates',
    tag,
    summary: 'List tax rates',
    scope: 'tax:read',
    query: pageQuery(rowId),
    answer: pageOf(rate, 'TaxRatePage'),
    handle: async ({ query: { cursor = 0, limit } }) =>
      ok(toPage(await listTaxRatesAfter(cursor, limit + 1), limit, ({ id }) => id)),
  }),
  adminRoute({
    method: 'POST',
    path: '/tax/rates',
    tag,
    summary: 'Add a tax rate',
    scope: 'tax:write',
    body: jsonBody(
      rateFields
        .extend({
          ...rateDetails.partial().shape,
          taxClass: rateFields.shape.taxClass.default(STANDARD_CLASS),
        })
        .meta({ id: 'NewTaxRate' }),
    ),
    answer: rate,
    handle: async ({ caller, body }) => readSaved(await saveTaxRate(body, undefined, caller), findTaxRate),
  }),
  ...recordRoutes({
    path: '/tax/rates/{id}',
    tag,
    area: 'tax',
    noun: 'tax rate',
    id: rowIdText,
    answer: rate,
    changes: rateFields.partial().meta({ id: 'TaxRateChanges' }),
    find: findTaxRate,
    lock: lockTaxRate,
    save: ({ id, ...changed }, actor) => saveTaxRate(changed, id, actor),
    remove: deleteTaxRate,
  }),
];
