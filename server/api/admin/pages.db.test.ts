import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { stampAllLists } from '@/db/repositories/integrations/list-updated';
import { startAdminApi } from '@/testing/admin-api';
import { orderOf } from '@/testing/orders';
import { stockSamples } from '@/testing/shop';
import { toCursor } from './pages';

let admin, numbers;
beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi();
  numbers = [];
  for (let count = 0; count < 3; count++) numbers.push((await orderOf('cushion')).number);
});

/** Each call gives the numbers of the orders that have changed since the one before. */
function poller() {
  let since = '';
  return async () => {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const { json } = await admin(`GET /orders?limit=2&updatedAfter=${since}&cursor=${cursor}`);
      items.push(...json.items);
      cursor = json.next;
    }
    since = items.at(-1)?.updatedAt ?? since;
    return items.map(({ number }) => number);
  };
}

test('pages give each order once, even when they share a time, and the last has no next', async () => {
  await pool()`update unstamped_updates set written_at = now()`;
  expect(await poller()()).toEqual(numbers);
  expect((await admin('GET /orders?limit=3')).json.next).toBeNull();
});

test('a payment, a note, a shipment and a refund are each seen by the next poll', async () => {
  const poll = poller();
  await poll();
  const { balance } = (await admin(`GET /orders/${numbers[1]}`)).json;
  const steps = {
    payments: { amount: balance },
    notes: { text: 'Rang' },
    shipments: {},
    refunds: { amount: 1 },
  };
  for (const [step, body] of Object.entries(steps)) {
    expect(await poll()).toEqual([]);
    await admin(`POST /orders/${numbers[1]}/${step}`, body);
    expect(await poll(), step).toEqual([numbers[1]]);
  }
});

test('a change that commits after later ones have been read is not missed', async () => {
  const poll = poller();
  let clock;
  await pool().begin(async (slow) => {
    await slow`update orders set phone = '0113 496 0000' where number = ${numbers[0]}`;
    await admin(`POST /orders/${numbers[1]}/notes`, { text: 'Rang' });
    expect(await poll()).toEqual([numbers[0], numbers[2], numbers[1]]);
    clock = new Date(Date.now() + 1).toISOString();
  });
  expect(await poll()).toEqual([numbers[0]]);
  expect((await admin(`GET /orders?updatedAfter=${clock}`)).json.items).toMatchObject([
    { number: numbers[0] },
  ]);
});

test('a change keeps its own time however late it is first read', async () => {
  await pool()`update unstamped_updates set written_at = '2020-01-01T12:00:00Z'`;
  await admin(`POST /orders/${numbers[0]}/notes`, { text: 'Rang' });
  await stampAllLists();
  expect(await pool()`select from unstamped_updates`).toHaveLength(0);
  for (const [time, count] of [
    ['2020-01-01', 3],
    ['2020-01-01T12:30:00+01:00', 3],
    ['2020-01-01T12:30:00Z', 1],
  ])
    expect((await admin(`GET /orders?updatedAfter=${time}`)).json.items, time).toHaveLength(count);
});

test('a bad cursor, time or limit is refused by name', async () => {
  const cursors = ['nonsense', toCursor([1e30, 1]), toCursor([1, 2 ** 31]), toCursor(null)];
  const queries = [
    ...cursors.map((cursor) => `cursor=${cursor}`),
    'updatedAfter=yesterday',
    'updatedAfter=2030-02-30',
    'limit=201',
  ];
  for (const query of queries)
    expect(await admin(`GET /orders?${query}`), query).toMatchObject({
      status: 422,
      json: { field: query.split('=')[0] },
    });
});
