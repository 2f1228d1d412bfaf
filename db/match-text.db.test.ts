import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { rawMail } from '@/testing/mail';
import { orderOf } from '@/testing/orders';
import { newCustomer, stockSamples } from '@/testing/shop';
import { db, pool, query } from './client';
import { hasText } from './match-text';
import { listUsers } from './repositories/accounts/manage-users';
import { searchCustomers } from './repositories/customers/find-customers';
import { searchTickets } from './repositories/help-desk/find-tickets';
import { listMedia, insertMedia } from './repositories/media/media';
import { searchOrders } from './repositories/orders/search-orders';

async function has(text: string, typed: string) {
  const [{ found }] = await query<{ found: boolean }>(
    db(),
    sql`select ${hasText(sql`${text}::text`, typed)} as found`,
  );
  return found;
}

test('either spelling of a name or a size finds the other', async () => {
  for (const [one, other] of [
    ['Żaneta', 'zaneta'],
    ['Z\u0307aneta', 'ŻANETA'],
    ['Łukasz Wałęsa', 'lukasz walesa'],
    ['Søren Kjær', 'soren kjaer'],
    ['Großmann', 'GROSSMANN'],
    ['Đặng Thị', 'dang thi'],
    ['İpek Işık', 'ipek isik'],
    ['Ζωή', 'ζωη'],
    ['Алёна', 'алена'],
    ['O’Neill', "o'neill"],
    ['Frame 8 × 10', 'frame 8x10'],
  ])
    expect([one, await has(one, other), await has(other, one)]).toEqual([one, true, true]);
});

test('pasted text is found, with invisible characters or a domain in punycode', async () => {
  expect(await has('1001', '\u200e1001')).toBe(true);
  expect(await has('ada@bücher.example', 'ada@xn--bcher-kva.example')).toBe(true);
  expect(await has('علی\u200cرضا', 'علی\u200cرضا')).toBe(true);
});

test('wildcards and other names match nothing', async () => {
  for (const typed of ['%', '％', 'Z_neta', '\\', 'janeta', '8x10'])
    expect([typed, await has('Żaneta', typed)]).toEqual([typed, false]);
});

test('orders, customers, users, tickets and media are all found without accents', async () => {
  await stockSamples();
  await orderOf('cushion', {}, 1, 'Żaneta Łoś');
  const { user } = await newCustomer();
  await pool()`update users set name = 'Żaneta' where id = ${user.id}`;
  await receiveMail(Buffer.from(rawMail({}, 'It is for Żaneta.')));
  await insertMedia({
    id: randomUUID(),
    name: 'Żaneta.pdf',
    bytes: 1,
    alt: '',
    width: null,
    height: null,
    camera: {},
  });

  const lists = await Promise.all([
    searchOrders({ q: 'los zaneta', view: '', from: '', to: '', item: '' }, 1, 10),
    searchCustomers({ q: 'zaneta los', kind: '' }, 1, 10),
    listUsers('zaneta', 1, 10),
    searchTickets({ q: 'zaneta' }, 1, 10),
    listMedia({ search: 'zaneta' }, 1, 10),
  ]);
  expect(lists.map(({ items }) => items.length)).toEqual([1, 1, 1, 1, 1]);
});
