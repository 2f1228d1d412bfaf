import { expect, test } from 'vitest';
import { db } from '@/db/client';
import { updateShop } from '@/db/repositories/settings/settings';
import { startAdminApi } from '@/testing/admin-api';
import { blame } from '@/testing/admin-client';
import { startApi } from '@/testing/api';

const KEY = 'order.orderNumber';
const find = ({ json }) => json.messages.find(({ key }) => key === KEY);

test('messages are read, reworded and reset', async () => {
  const admin = await startAdminApi(['words:write']);
  const before = await admin('GET /words/en-gb');
  expect(find(before)).toEqual({
    key: KEY,
    english: 'Order {number}',
    builtIn: 'Order {number}',
    wording: null,
  });

  const reword = (text, headers?) => admin('PATCH /words/en-GB', { wordings: { [KEY]: text } }, headers);
  expect(find(await reword('Job {number}')).wording).toBe('Job {number}');
  expect(blame(await reword('Job {id}'))).toEqual([422, KEY]);
  expect((await reword(null, { 'if-match': before.headers.etag })).status).toBe(412);
  expect(find(await reword(null)).wording).toBeNull();
  expect((await admin('GET /words/de')).status).toBe(404);
});

test('a refusal of the shop’s API is in the language asked for, and in the owner’s words', async () => {
  await updateShop(db(), { languages: ['en-GB', 'de'] });
  const [admin, api] = [await startAdminApi(), await startApi()];
  await admin('PATCH /words/de', {
    wordings: { 'reorder.thereIsNoSuchOrder': 'Diesen Auftrag gibt es nicht.' },
  });
  expect((await api('GET /orders/9?language=de')).json.detail).toBe('Diesen Auftrag gibt es nicht.');
  expect((await api('GET /orders/9')).json.detail).toBe('There is no such order.');
});
