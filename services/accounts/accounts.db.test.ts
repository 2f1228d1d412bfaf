import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { createSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import { findAccount } from '@/db/repositories/accounts/users';
import { listOutbox } from '@/db/repositories/mail/outbox';
import { listOrders } from '@/db/repositories/orders/find-order';
import { accepted, refused } from '@/testing/samples';
import { linksSentTo, newShopper, stockSamples } from '@/testing/shop';
import { authenticate } from './check-password';
import { changePassword, requestReset, resetPassword } from './passwords';
import { limitRate } from './rate-limit';
import { register, verifyEmail } from './register';
import { issueStaffPassword } from './staff';

const CLIENT = '192.0.2.1';
const email = 'shopper@example.com';
const password = 'three plain words';
const newest = async () =>
  new URL((await linksSentTo(email))[0], 'http://localhost').searchParams.get('token')!;

async function joined() {
  accepted(await register({ email, password, name: 'Shopper' }, CLIENT));
  return accepted(await verifyEmail({ token: await newest(), password }, CLIENT));
}

beforeEach(() => {});

describe('registering', () => {
  test('gives no sign-in and no guest orders until the address is verified', async () => {
    await stockSamples();
    const guest = newShopper();
    await guest.add('cushion');
    const { number } = await guest.order(email);
    await register({ email, password, name: 'Shopper' }, CLIENT);
    refused(await authenticate({ email, password }, CLIENT));
    expect(await pool()`select 1 from orders where user_id is not null`).toHaveLength(0);

    const account = accepted(await verifyEmail({ token: await newest(), password }, CLIENT));

    expect(account).toMatchObject({ role: 'customer', passwordHash: expect.stringMatching(/^\$argon2id\$/) });
    expect(await listOrders(account.id)).toMatchObject([{ number }]);
    accepted(await authenticate({ email, password }, CLIENT));
  });

  test('a taken address answers the same, changes nothing, and tells only its owner', async () => {
    await joined();
    expect(await register({ email, password: 'another password', name: 'Stranger' }, CLIENT)).toEqual({
      ok: true,
    });
    expect((await listOutbox(1, 1)).items[0].mail.subject).toEqual('You already have an account');
    refused(await authenticate({ email, password: 'another password' }, CLIENT));
  });

  test('a stranger’s registration cannot be finished by the owner’s click, nor spoil the owner’s own', async () => {
    await register({ email, password, name: 'Shopper' }, CLIENT);
    const owners = await newest();
    await register({ email, password: 'the stranger’s', name: 'Stranger' }, CLIENT);
    const strangers = await newest();

    expect(refused(await verifyEmail({ token: strangers, password }, CLIENT)).field).toBe('password');
    expect(accepted(await verifyEmail({ token: owners, password }, CLIENT)).name).toBe('Shopper');
    expect(refused(await verifyEmail({ token: strangers, password: 'the stranger’s' }, CLIENT)).code).toBe(
      'not-found',
    );
  });
});

test('signing in and resetting say the same whether or not there is an account', async () => {
  await joined();
  const answers = async (address) => [
    await authenticate({ email: address, password: 'wrong' }, CLIENT),
    await requestReset(address, CLIENT),
  ];
  expect(await answers('nobody@example.com')).toEqual(await answers(email));
  expect(await linksSentTo('nobody@example.com')).toEqual([]);
});

describe('a new password', () => {
  test('by reset works once, and ends every sign-in', async () => {
    const account = await joined();
    const session = (await createSession(account))!;
    await requestReset(email, CLIENT);
    const reset = { token: await newest(), password: 'a new password' };

    accepted(await resetPassword(reset));

    refused(await resetPassword(reset));
    expect(await findSessionUser(session)).toBeUndefined();
    expect(await createSession(account)).toBeUndefined();
    accepted(await authenticate({ email, password: 'a new password' }, CLIENT));
  });

  test('cannot be had from a link that has expired', async () => {
    await joined();
    await requestReset(email, CLIENT);
    await pool()`update password_resets set expires_at = now() - interval '1 second'`;
    expect(refused(await resetPassword({ token: await newest(), password: 'a new password' })).code).toBe(
      'not-found',
    );
  });

  test('by change needs the old one, and ends the other sign-ins', async () => {
    const user = await joined();
    const [here, there] = [(await createSession(user))!, (await createSession(user))!];
    const change = (currentPassword) =>
      changePassword({ user, token: here }, { currentPassword, password: 'a new password' }, CLIENT);

    expect(refused(await change('wrong')).field).toBe('currentPassword');
    accepted(await change(password));
    expect([await findSessionUser(here), await findSessionUser(there)]).toMatchObject([{ email }, undefined]);
  });

  test('from the command line replaces the old one', async () => {
    const [first, second] = [
      await issueStaffPassword(email, 'editor'),
      await issueStaffPassword(email, 'administrator'),
    ];
    refused(await authenticate({ email, password: first }, CLIENT));
    expect(accepted(await authenticate({ email, password: second }, CLIENT)).role).toBe('administrator');
  });
});

test('a changed role counts for a sign-in that is already open', async () => {
  await issueStaffPassword(email, 'editor');
  const session = (await createSession((await findAccount(email))!))!;
  await pool()`update users set role = 'customer'`;
  expect((await findSessionUser(session))?.role).toBe('customer');
});

describe('rate limits', () => {
  const countLimited = async (count, attempt) =>
    (await Promise.all(Array.from({ length: count }, (_, index) => attempt(index)))).filter(
      (result) => result.problem?.code === 'rate-limited',
    ).length;

  const guess = (client) => authenticate({ email, password: 'wrong' }, client);

  test('allow one client ten guesses at an address, even all at once, until the window ends', async () => {
    await joined();
    expect(await countLimited(14, () => guess(CLIENT))).toBe(4);
    expect(refused(await authenticate({ email, password }, CLIENT)).code).toBe('rate-limited');
    await pool()`update rate_limits set expires_at = now() - interval '1 second'`;
    accepted(await authenticate({ email, password }, CLIENT));
  });

  test('let the owner in from another client, which gives the guesser no more tries', async () => {
    await joined();
    expect(await countLimited(120, (index) => guess(`2001:db8:0:1::${index}`))).toBe(110);
    accepted(await authenticate({ email, password }, CLIENT));
    expect(refused(await guess('2001:db8:0:1::ffff')).code).toBe('rate-limited');
  });

  test('allow a hundred guesses at an address from many clients, until its password is reset', async () => {
    expect(
      await countLimited(110, (index) =>
        limitRate('password', email, `192.0.2.${index % 11}`).then((refusal) => refusal ?? {}),
      ),
    ).toBe(10);
    expect(refused(await guess('198.51.100.1')).code).toBe('rate-limited');
    const issued = await issueStaffPassword(email, 'editor');
    accepted(await authenticate({ email, password: issued }, '192.0.2.1'));
  });

  test('hold one client to 20 resets, and one address to 5 registrations', async () => {
    expect(await countLimited(22, (index) => requestReset(`${index}@example.com`, CLIENT))).toBe(2);
    expect(await countLimited(7, () => register({ email, password, name: 'Shopper' }, CLIENT))).toBe(2);
  });

  test('can be switched off for benchmarks', async () => {
    vi.stubEnv('RATE_LIMITS', 'off');
    expect(await countLimited(7, () => requestReset(email, CLIENT))).toBe(0);
  });
});
