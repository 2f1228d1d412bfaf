import { beforeEach, expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { startAdminApi } from '@/testing/admin-api';
import { blame } from '@/testing/admin-client';
import { newShopper, stockSamples } from '@/testing/shop';

let admin, fabric, velvet;

beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi(['customisations:write']);
  const { id, values } = (await admin('GET /customisations')).json.items.find(({ key }) => key === 'fabric');
  [fabric, velvet] = [`/customisations/${id}`, values.find(({ key }) => key === 'velvet').id];
});

test('a preview counts what an edit would reach, and the edit retires the value', async () => {
  const shopper = newShopper();
  await shopper.add('cushion', { fabric: 'velvet' });
  const edit = { type: 'retire-value', valueId: velvet };
  const { headers } = await admin(`GET ${fabric}`);
  expect((await admin(`POST ${fabric}/previews`, edit)).json).toMatchObject({
    products: 1,
    baskets: 1,
    savedOrders: 0,
  });
  expect((await shopper.line()).changes).toEqual([]);

  const { json } = await admin(`POST ${fabric}/edits`, edit, { 'if-match': headers.etag });
  expect(json.values).toContainEqual(expect.objectContaining({ id: velvet, retired: true }));
  expect((await shopper.line()).changes[0].code).toBe('choice-retired');
  expect((await listChanges({ size: 1 })).items[0].who).toBe('API key “Accounts”');
  expect((await admin(`POST ${fabric}/edits`, edit, { 'if-match': headers.etag })).status).toBe(412);
});

test('an option is added and given values, and is deleted if it was never offered', async () => {
  const { id } = (await admin('POST /customisations', { label: 'Wood', kind: 'choice' })).json;
  const edit = async (body) => (await admin(`POST /customisations/${id}/edits`, body)).json;
  expect((await edit({ type: 'add-value', label: 'Ash' })).values).toMatchObject([
    { key: 'ash', products: 0 },
  ]);
  expect((await edit({ type: 'retire' })).deleted).toBe(true);
  expect((await admin(`GET /customisations/${id}`)).status).toBe(404);
});

test('the library is paged in a fixed order', async () => {
  const all = (await admin('GET /customisations')).json.items;
  const { next } = (await admin('GET /customisations?limit=2')).json;
  expect((await admin(`GET /customisations?limit=2&cursor=${next}`)).json.items).toEqual(all.slice(2, 4));
});

test('a refused edit names its field', async () => {
  for (const [edit, field] of [
    [{ type: 'melt' }, 'type'],
    [{ type: 'add-value', label: 'velvet' }, 'label'],
    [{ type: 'restore-value', valueId: 999_999 }, 'valueId'],
    [{ type: 'restore-value', valueId: 1e12 }, 'valueId'],
    [{ type: 'retire-value', valueId: velvet, replacementId: velvet }, 'replacementId'],
  ])
    expect(blame(await admin(`POST ${fabric}/edits`, edit))).toEqual([422, field]);
});
