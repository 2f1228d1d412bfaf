import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { findAccount } from '@/db/repositories/accounts/users';
import { searchCustomers } from '@/db/repositories/customers/find-customers';
import { credentials } from '@/domain/accounts/requests';
import { asciiEmail, readableEmail } from '@/domain/shared/email';
import { rawMail } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { upgradeFrom020 } from '@/testing/upgrade';
import { receiveMail } from '../help-desk/receive-mail';
import { refuseBanned } from './bans';
import { authenticate } from './check-password';
import { hashPassword } from './password-hash';

const UNICODE = 'jo@bücher.example';
const PUNYCODE = 'jo@xn--bcher-kva.example';

const storeUser = async (email, name, password) =>
  `insert into users (email, name, password_hash) values ('${email}', '${name}', '${await hashPassword(password)}');`;
const storeGuestOrder = (email) =>
  `insert into orders (token, status, email, address, delivery_name, currency, subtotal, delivery, total)
   values ('', 'paid', '${email}', '{"name": "Guest"}', 'Post', 'GBP', 100, 0, 100);`;
const signIn = (email, password) => authenticate(credentials.parse({ email, password }), '192.0.2.1');
const customers = async () => (await searchCustomers({ q: '', kind: 'person' }, 1, 50)).items;

test.each([
  [PUNYCODE, UNICODE],
  [UNICODE, PUNYCODE],
])('an account stored as %s and a guest stored as %s become one customer', async (account, guest) => {
  await upgradeFrom020(`
    ${storeGuestOrder(guest)} ${await storeUser(account, 'Jo', 'first password')}
    insert into entities (kind, name) values ('organisation', 'Oak & Co');
    insert into organisations select id from entities where kind = 'organisation';
    insert into relationships select people.entity_id, organisations.entity_id, 'works-at' from people, organisations where email = '${guest}';
    insert into tickets (person_id, subject) select entity_id, 'Hello' from people where email = '${guest}';`);

  for (const email of [UNICODE, PUNYCODE])
    expect(accepted(await signIn(email, 'first password')).email).toBe(UNICODE);
  accepted(await receiveMail(Buffer.from(rawMail().replace(/^From:.*/m, `From: ${PUNYCODE}`))));

  const [jo, ...others] = await customers();
  expect(others).toEqual([]);
  expect(jo).toMatchObject({ name: 'Jo', email: UNICODE, orders: 1, belongsTo: [{ name: 'Oak & Co' }] });
  expect(await pool()`select email, user_id from orders`).toEqual([
    { email: UNICODE, user_id: (await findAccount(UNICODE)).id },
  ]);
  const entries = await pool()`select type from timeline_entries where entity_id = ${jo.id} order by type`;
  expect(entries.map(({ type }) => type)).toEqual(['order', 'ticket', 'ticket']);
});

test('an address that was registered in both spellings keeps both accounts, each with its password', async () => {
  await upgradeFrom020(
    (await storeUser(UNICODE, 'First', 'first password')) +
      (await storeUser(PUNYCODE, 'Second', 'second password')),
  );
  expect(accepted(await signIn(UNICODE, 'first password')).name).toBe('First');
  expect(accepted(await signIn(PUNYCODE, 'second password')).name).toBe('Second');
});

test('the migration spells a stored address as the shop spells a typed one', async () => {
  const domains = [
    'пример.рф',
    '例え.テスト',
    'उदाहरण.भारत',
    'مثال.إختبار',
    'grüße-aus-köln.de',
    'col·legi.cat',
    '☃.example',
  ];
  const stored = [
    ...domains.map((domain) => asciiEmail(`jo@${domain}`)),
    'jo\u200b@ｓｈｏｐ.example',
    'jo@xn--example-.com',
    'jo@xn--99999999999.com',
    'jo@xn--a.com',
    asciiEmail('jo@نامه\u200cای.example'),
  ];
  await upgradeFrom020(stored.map(storeGuestOrder).join(''));
  const emails = (await pool()`select email from orders order by id`).map(({ email }) => email);
  expect(emails).toEqual(stored.map(readableEmail));
  expect(emails.slice(0, domains.length)).toEqual(domains.map((domain) => `jo@${domain}`));
});

test('bans and departments that were stored in punycode still apply', async () => {
  await upgradeFrom020(`
    insert into bans (kind, value, reason) values ('email', '${PUNYCODE}', ''), ('email', '${UNICODE}', ''), ('domain', 'xn--e1afmkfd.xn--p1ai', '');
    insert into departments (name, address) values ('Sales', 'sales@xn--bcher-kva.example');`);
  for (const email of [UNICODE, 'sam@пример.рф']) expect(await refuseBanned('', { email })).toBeDefined();
  expect(await pool()`select address from departments`).toEqual([{ address: 'sales@bücher.example' }]);
});
