import { expect, test } from 'vitest';
import { openRequestPool } from '@/db/client';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { startAdminApi } from '@/testing/admin-api';

test('customers are added, found, renamed and polled', async () => {
  const admin = await startAdminApi(['customers:write']);
  const { json: zoe } = await admin('POST /customers', { name: 'Zoë', email: 'Z@example.com' });
  expect(zoe).toMatchObject({ kind: 'person', name: 'Zoë', email: 'z@example.com' });
  expect((await admin('POST /customers', { name: 'Other', email: 'z@example.com' })).json).toEqual(zoe);
  expect((await admin('POST /customers', { name: 'Jo' })).json.field).toBe('email');
  await admin('POST /customers', { kind: 'organisation', name: 'Oak & Co' });

  const names = async (query) => (await admin(`GET /customers?${query}`)).json.items.map(({ name }) => name);
  expect(await names('q=zoe')).toEqual(['Zoë']);
  expect(await names('q=%25')).toEqual([]);
  expect(await names('kind=organisation')).toEqual(['Oak & Co']);
  const { updatedAt } = (await admin('GET /customers')).json.items.at(-1);
  await admin(`PATCH /customers/${zoe.id}`, { name: 'Zoë Lee' });
  expect(await names(`updatedAfter=${updatedAt}`)).toEqual(['Zoë Lee']);

  await eraseGuest(zoe.email);
  expect((await admin('GET /customers?limit=1')).json).toMatchObject({
    items: [{ name: 'Oak & Co' }],
    next: null,
  });
  expect((await admin(`PATCH /customers/${zoe.id}`, { name: 'Back' })).status).toBe(404);
});

test('of renames that name the same ETag, only one is made', async () => {
  openRequestPool(2);
  const admin = await startAdminApi();
  const { json, headers } = await admin('POST /customers', { name: 'Jo', email: 'jo@example.com' });
  const condition = { 'if-match': headers.etag };
  const answers = await Promise.all(
    ['A', 'B', 'C'].map((name) => admin(`PATCH /customers/${json.id}`, { name }, condition)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
  expect((await admin(`GET /customers/${json.id}`)).headers.etag).toBe(
    answers.find(({ status }) => status === 200).headers.etag,
  );
  expect(
    (await admin('POST /customers', { name: 'Al', email: 'al@example.com' }, condition)).json.field,
  ).toBe('If-Match');
});
