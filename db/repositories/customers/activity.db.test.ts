import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { orderOf } from '@/testing/orders';
import { newCustomer, productId, stockSamples } from '@/testing/shop';
import { upgradeFrom020 } from '@/testing/upgrade';
import { rate } from '../comments/discussion';
import { upsertPerson } from './people';
import { listRecentActivity } from './timeline';

const eventTypes = async () =>
  (await pool()`select type from events where type ~ '^(order|review|ticket)' order by id`).map(
    ({ type }) => type,
  );

test('transactions that meet the same new person at once add one, and all get that id', async () => {
  const ids = await Promise.all(
    Array.from({ length: 8 }, () => upsertPerson({ email: 'kim@example.com', name: 'Kim' })),
  );
  expect(new Set(ids).size).toBe(1);
  expect(await pool()`select name from entities`).toEqual([{ name: 'Kim' }]);
});

test('an event is kept only if what caused it is', async () => {
  await stockSamples();
  await pool()`alter table outbox add constraint no_mail check (false)`;
  await expect(orderOf('cushion')).rejects.toThrow();
  expect(await eventTypes()).toEqual([]);
});

test('changing a rating makes no second event, and deleting it takes its event and its entry', async () => {
  await stockSamples();
  const { user } = await newCustomer('kim@example.com', 'editor');
  for (const stars of [3, 5]) await rate({ contentId: await productId('cushion'), stars, body: '' }, user);
  expect(await eventTypes()).toEqual(['review.posted']);
  expect((await listRecentActivity(user.id)).entries).toMatchObject([{ type: 'review', stars: 5 }]);
  await pool()`delete from comments`;
  expect([await eventTypes(), (await listRecentActivity(user.id)).entries]).toEqual([[], []]);
});

test('the timeline of release 0.2.0 becomes events, and new ones follow them', async () => {
  await upgradeFrom020(`
    insert into orders (token, status, email, address, delivery_name, currency, subtotal, delivery, total, placed_at)
    values ('token', 'paid', 'kim@example.com', '{"name": "Kim"}', 'Post', 'GBP', 100, 0, 100, '2020-01-01');
    insert into tickets (person_id, subject) select entity_id, 'Hello' from people;`);
  await stockSamples();
  await orderOf('cushion');
  const { userId } = await newCustomer('staff@example.com', 'editor');
  expect(await eventTypes()).toEqual(['order.placed', 'ticket.opened', 'order.placed']);
  expect((await listRecentActivity(userId)).entries).toMatchObject([
    { type: 'order', number: '100002' },
    { type: 'ticket', subject: 'Hello', on: { name: 'Kim' } },
    { type: 'order', number: '100001', createdAt: new Date('2020-01-01') },
  ]);
});
