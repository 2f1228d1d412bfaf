import { beforeEach, expect, test } from 'vitest';
import { loadTerms } from '@/db/repositories/basket/terms';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { startAdminApi } from '@/testing/admin-api';
import { blame } from '@/testing/admin-client';

let admin;
const send = async (line, body?) => (await admin(line, body)).json;

beforeEach(
  async () => void (admin = await startAdminApi(['discounts:write', 'tax:write', 'delivery:write'])),
);

test('a code is added, found, changed a field at a time, and deleted', async () => {
  const { id } = await send('POST /discounts', { code: 'spring', kind: 'percent', value: 12.5 });
  const at = `/discounts/${id}`;
  const { headers } = await admin(`GET ${at}`);
  await Promise.all([send(`PATCH ${at}`, { maxUses: 3 }), send(`PATCH ${at}`, { endsOn: '2099-05-01' })]);
  expect((await send('GET /discounts?code=Spring')).items).toMatchObject([
    { code: 'SPRING', value: 12.5, maxUses: 3, endsOn: '2099-05-01', active: true, uses: 0 },
  ]);
  expect(blame(await admin(`PATCH ${at}`, { kind: 'fixed' }))).toEqual([422, 'value']);
  expect(blame(await admin(`PATCH ${at}`, { startsOn: '2099-06-01' }))).toEqual([422, 'endsOn']);
  expect((await admin(`DELETE ${at}`, undefined, { 'if-match': headers.etag })).status).toBe(412);
  expect([(await admin(`DELETE ${at}`)).status, (await admin(`DELETE ${at}`)).status]).toEqual([200, 404]);
  expect((await listChanges({ size: 1 })).items).toMatchObject([
    { who: 'API key “Accounts”', summary: 'Deleted the code SPRING' },
  ]);
});

test('of two requests for one code or one place, the second is refused', async () => {
  for (const [line, body] of [
    ['POST /discounts', { code: 'FREE', kind: 'free-delivery' }],
    ['POST /tax/rates', { percent: 19, places: [{ country: 'DE' }] }],
  ]) {
    const answers = await Promise.all([admin(line, body), admin(line, body)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
  }
});

test('tax classes, rates and settings reach the checkout’s terms', async () => {
  const { key } = await send('POST /tax/classes', { name: 'Printed books' });
  const places = [
    { country: 'us', region: 'California' },
    { country: 'GB', postcode: 'bt' },
  ];
  const rate = await send('POST /tax/rates', { taxClass: key, percent: 7.25, places });
  expect(rate.places).toEqual([
    { country: 'US', region: 'CA' },
    { country: 'GB', postcode: 'BT' },
  ]);
  await send(`PATCH /tax/rates/${rate.id}`, { percent: 8 });
  await send(`PATCH /tax/classes/${key}`, { untaxedReason: 'Zero-rated' });
  expect((await send('PATCH /tax', { taxName: 'GST', types: { download: key } })).types.download).toBe(
    'printed-books',
  );
  const terms = await loadTerms();
  expect(terms).toMatchObject({ taxName: 'GST', untaxedReasons: { [key]: 'Zero-rated' } });
  expect(terms.rates).toContainEqual({ ...rate, percent: 8 });
  expect((await send('GET /tax/rates')).items).toContainEqual({ ...rate, percent: 8 });
  expect((await send('GET /tax/classes')).items).toContainEqual({
    key,
    name: 'Printed books',
    untaxedReason: 'Zero-rated',
  });
  expect((await admin(`DELETE /tax/classes/${key}`)).status).toBe(409);
});

test('zones, methods and closures reach the checkout’s terms', async () => {
  const zone = await send('POST /delivery/zones', { name: 'France', places: [{ country: 'FR' }] });
  const bands = [
    { upToGrams: 5000, price: 900 },
    { upToGrams: 1000, price: 400 },
  ];
  const method = await send(`POST /delivery/zones/${zone.id}/methods`, {
    name: 'Parcel',
    kind: 'weight',
    bands,
  });
  expect(blame(await admin(`PATCH /delivery/methods/${method.id}`, { bands: [] }))).toEqual([422, 'bands']);
  await send(`PATCH /delivery/methods/${method.id}`, { name: 'Courier' });
  const closures = [
    { from: '12-24', to: '01-02' },
    { from: '2099-08-05', to: '2099-08-16' },
  ];
  expect(await send('PUT /delivery/closures', { closures })).toEqual({ closures });

  const expected = {
    name: 'France',
    methods: [{ key: 'parcel', name: 'Courier', bands: bands.toReversed() }],
  };
  const terms = await loadTerms();
  expect([terms.zones.find(({ id }) => id === zone.id), terms.closures]).toMatchObject([expected, closures]);
  expect((await send('GET /delivery/zones')).items.at(-1)).toMatchObject(expected);
  await send(`DELETE /delivery/zones/${zone.id}`);
  expect((await admin(`GET /delivery/methods/${method.id}`)).status).toBe(404);
  expect((await admin(`POST /delivery/zones/${zone.id}/methods`, { name: 'Van' })).status).toBe(404);
});

test('a refusal names the field', async () => {
  const { id } = await send('POST /delivery/zones', { name: 'Elsewhere', places: [] });
  const zoneOf = (place) => ({ name: 'Zone', places: [{ country: 'FR' }, place] });
  for (const [line, body, field] of [
    ['POST /discounts', { code: 'A', kind: 'percent', value: 101 }, 'value'],
    ['POST /discounts', { code: 'A', kind: 'fixed' }, 'value'],
    ['POST /discounts', { code: 'A', kind: 'fixed', value: 1, maxUses: 1e12 }, 'maxUses'],
    ['POST /discounts', { code: 'A\0', kind: 'fixed', value: 1 }, 'code'],
    ['POST /tax/rates', { percent: 1.2345, places: [] }, 'percent'],
    ['POST /tax/rates', { taxClass: 'none', percent: 1, places: [] }, 'taxClass'],
    ['PATCH /tax', { types: { event: 'none' } }, 'types.event'],
    ['PATCH /tax', { types: { poem: 'standard' } }, 'types.poem'],
    ['PATCH /tax', { types: { product: 'standard' } }, 'types.product'],
    ['POST /delivery/zones', zoneOf({ country: 'XX' }), 'places.1.country'],
    ['POST /delivery/zones', zoneOf({ country: ' ' }), 'places.1.country'],
    ['POST /delivery/zones', zoneOf({ country: 'US', region: 'Kent' }), 'places.1.region'],
    ['POST /delivery/zones', zoneOf({ country: 'GB', postcode: '!' }), 'places.1.postcode'],
    [`POST /delivery/zones/${id}/methods`, { name: 'Van', price: 1e12 }, 'price'],
    [`POST /delivery/zones/${id}/methods`, { name: 'Van', bands: 'heavy' }, 'bands'],
    [`POST /delivery/zones/${id}/methods`, { name: 'Van', taxClass: 'none' }, 'taxClass'],
    ['PUT /delivery/closures', { closures: [{ from: '13-01', to: '12-01' }] }, 'closures.0.from'],
    ['PUT /delivery/closures', { closures: [{ from: '2099-02-01', to: '2099-01-01' }] }, 'closures'],
  ])
    expect(blame(await admin(line, body))).toEqual([422, field]);
});
