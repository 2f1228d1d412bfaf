import { z } from 'zod';
import { deleteMethod, deleteZone, saveMethod, saveZone } from '@/db/repositories/delivery/delivery';
import {
  findMethod,
  findZone,
  listZonesAfter,
  lockMethod,
  lockZone,
} from '@/db/repositories/delivery/find-delivery';
import { getShop, lockShop, saveShop } from '@/db/repositories/settings/settings';
import { jsonClosures, methodFields, refuseMissingBands } from '@/domain/delivery/json';
import type { Closure } from '@/domain/shared/dates';
import { name } from '@/domain/shared/form-fields';
import { ok, type Result } from '@/domain/shared/result';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { jsonPlaces } from '@/services/addresses/json-places';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { readSaved, recordRoutes } from '../../admin/record-routes';
import { jsonBody } from '../../bodies';

const tag = 'Delivery';

const method = z
  .object({
    id: z.int(),
    zoneId: z.int(),
    key: z.string().describe('What a checkout gives as its shippingMethod'),
    position: z.int(),
    ...methodFields.shape,
    kind: z.string().describe('flat, weight, collection, or plugin for one that a plug-in prices'),
  })
  .meta({ id: 'DeliveryMethod' });

const zoneFields = z.strictObject({ name, places: jsonPlaces });
const zone = z
  .object({ id: z.int(), ...zoneFields.shape, methods: z.array(method) })
  .meta({ id: 'DeliveryZone' });

const closures = z.strictObject({ closures: jsonClosures }).meta({ id: 'Closures' });
const ofClosures = { path: '/delivery/closures', tag, answer: closures };

async function readClosures(): Promise<Result<{ closures: Closure[] }>> {
  return ok({ closures: (await getShop()).closures });
}

export const deliveryRoutes = [
  adminRoute({
    method: 'GET',
    path: '/delivery/zones',
    tag,
    summary: 'List delivery zones, with their methods',
    scope: 'delivery:read',
    query: pageQuery(rowId),
    answer: pageOf(zone, 'DeliveryZonePage'),
    handle: async ({ query: { cursor = 0, limit } }) =>
      ok(toPage(await listZonesAfter(cursor, limit + 1), limit, ({ id }) => id)),
  }),
  adminRoute({
    method: 'POST',
    path: '/delivery/zones',
    tag,
    summary: 'Add a delivery zone',
    scope: 'delivery:write',
    body: jsonBody(zoneFields.meta({ id: 'NewDeliveryZone' })),
    answer: zone,
    handle: async ({ caller, body }) => readSaved(await saveZone(body, undefined, caller), findZone),
  }),
  ...recordRoutes({
    path: '/delivery/zones/{id}',
    tag,
    area: 'delivery',
    noun: 'delivery zone',
    id: rowIdText,
    answer: zone,
    changes: zoneFields.partial().meta({ id: 'DeliveryZoneChanges' }),
    find: findZone,
    lock: lockZone,
    save: ({ id, name, places }, actor) => saveZone({ name, places }, id, actor),
    remove: deleteZone,
    removal: 'Its methods go with it.',
  }),
  adminRoute({
    method: 'POST',
    path: '/delivery/zones/{id}/methods',
    tag,
    summary: 'Add a delivery method to a zone',
    scope: 'delivery:write',
    params: z.object({ id: rowIdText }),
    body: jsonBody(methodFields.partial().required({ name: true }).meta({ id: 'NewDeliveryMethod' })),
    answer: method,
    async handle({ caller, params, body }) {
      const defaults = { kind: 'flat' as const, price: 0, bands: [], taxClass: STANDARD_CLASS };
      const fields = { ...defaults, ...body, zoneId: params.id };
      return refuseMissingBands(fields) ?? readSaved(await saveMethod(fields, undefined, caller), findMethod);
    },
  }),
  ...recordRoutes({
    path: '/delivery/methods/{id}',
    tag,
    area: 'delivery',
    noun: 'delivery method',
    id: rowIdText,
    answer: method,
    changes: methodFields.partial().meta({ id: 'DeliveryMethodChanges' }),
    find: findMethod,
    lock: lockMethod,
    save: async ({ id, key: _key, ...changed }, actor) =>
      refuseMissingBands(changed) ?? saveMethod(changed, id, actor),
    remove: deleteMethod,
  }),
  adminRoute({
    ...ofClosures,
    method: 'GET',
    summary: 'Read the days on which the workshop is closed',
    scope: 'delivery:read',
    handle: readClosures,
  }),
  adminRoute({
    ...ofClosures,
    method: 'PUT',
    summary: 'Replace the days on which the workshop is closed',
    scope: 'delivery:write',
    body: jsonBody(closures),
    async current(_input, tx) {
      await lockShop(tx);
      return readClosures();
    },
    async handle({ caller, body }) {
      await saveShop(body, caller, 'delivery');
      return readClosures();
    },
  }),
];
