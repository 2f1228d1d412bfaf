import { expect, test } from 'vitest';
import { addBan } from '../accounts/bans';
import { saveStaff } from '../accounts/save-account';
import { guardCheckout } from './guard-checkout';

const buyer = { email: 'sam@example.com', name: 'Sam Reed', ip: '192.0.2.1' };
const refusalOf = async (changes) => (await guardCheckout({ ...buyer, ...changes }))?.problem.code;

async function countRefused(count, changesAt) {
  const codes = await Promise.all(Array.from({ length: count }, (_, index) => refusalOf(changesAt(index))));
  return codes.filter((code) => code === 'rate-limited').length;
}

test.each([
  ['email', 'sam+shop@example.com'],
  ['domain', 'example.com'],
  ['name', 'sam reed'],
  ['ip', '192.0.2.0/24'],
] as const)('a ban of the %s %s stops an order', async (kind, value) => {
  expect(await refusalOf({})).toBeUndefined();
  await addBan({ kind, value, reason: '' });
  expect(await refusalOf({})).toBe('forbidden');
  expect(await refusalOf({ email: 'jo@example.org', name: 'Jo', ip: '198.51.100.1' })).toBeUndefined();
});

test('a banned account cannot order under another address, unless it is an administrator', async () => {
  await addBan({ kind: 'domain', value: 'spam.example', reason: '' });
  const customer = await saveStaff('eve@spam.example', 'customer', '');
  const administrator = await saveStaff('owner@spam.example', 'administrator', '');
  expect(await refusalOf({ userId: customer.id })).toBe('forbidden');
  expect(await refusalOf({ userId: administrator.id })).toBeUndefined();
});

test('one client may try 300 checkouts, and does not use up those of the addresses it types', async () => {
  expect(await countRefused(303, (index) => ({ email: `${index % 2}@example.com` }))).toBe(3);
  expect(await refusalOf({ email: '0@example.com', ip: '192.0.2.2' })).toBeUndefined();
});

test('requests from this machine are counted for each address', async () => {
  expect(await countRefused(303, () => ({ ip: '::ffff:127.0.0.1' }))).toBe(3);
  expect(await refusalOf({ email: 'jo@example.com', ip: '127.0.0.1' })).toBeUndefined();
});
