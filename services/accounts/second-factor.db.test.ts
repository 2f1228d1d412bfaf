import { sql } from 'drizzle-orm';
import { describe, expect, test, vi } from 'vitest';
import { db, pool, query } from '@/db/client';
import { holds } from '@/db/repositories/access/holds';
import { createPendingSignIn } from '@/db/repositories/accounts/pending-sign-ins';
import { requireSecondFactor, resetSecondFactor } from '@/db/repositories/accounts/second-factor-policy';
import { createSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import { findAccount, listStaff } from '@/db/repositories/accounts/users';
import { accepted, refused } from '@/testing/samples';
import { linksSentTo } from '@/testing/shop';
import { appCode, IP, newSession, newStaff, newStaffWithFactor } from '@/testing/sign-in';
import { changeSecondFactor, describeSecondFactor } from './change-second-factor';
import { authenticateByCode } from './check-code';
import { requestReset, resetPassword } from './passwords';
import { issueStaffPassword } from './staff';

const halfSignIn = async (email) => createPendingSignIn(await findAccount(email));
const signIn = async (email, code, ip = IP) => authenticateByCode(await halfSignIn(email), code, ip);
const take = (session, step, secretCode = '') => changeSecondFactor(session, { step, secretCode }, IP);
const start = (session, currentPassword) =>
  changeSecondFactor(session, { step: 'start', currentPassword }, IP);
const stateOf = (session) => describeSecondFactor(session, 'Shop');

describe('setting up', () => {
  test('needs the password and then a code, shows the key to one session, and ends the others', async () => {
    const { email, password, session } = await newStaff();
    const other = await newSession(email);
    expect(refused(await start(session, 'wrong')).field).toBe('currentPassword');
    accepted(await start(session, password));
    const { key } = (await stateOf(session)).setup;
    expect((await stateOf(other)).setup).toBeUndefined();
    refused(await take(other, 'confirm', appCode(key)));
    refused(await take(session, 'confirm', appCode(key, 5)));
    expect((await stateOf(session)).isOn).toBe(false);

    const { recoveryCodes } = accepted(await take(session, 'confirm', appCode(key)));
    expect(await stateOf(session)).toEqual({ isOn: true, isRequired: false, recoveryCodesLeft: 10 });
    expect(await findSessionUser(other.token)).toBeUndefined();
    const stored = JSON.stringify(await pool()`select * from second_factors`);
    for (const secret of [key, recoveryCodes[0], recoveryCodes[0].replaceAll('-', '')])
      expect(stored).not.toContain(secret);
  });

  test('is not offered to shoppers', async () => {
    const { password, session } = await newStaff('customer');
    expect(await stateOf(session)).toBeUndefined();
    expect(refused(await start(session, password)).code).toBe('forbidden');
  });

  test('a new phone needs a code, and the old one works until the new is confirmed', async () => {
    const { email, password, session, key, recoveryCodes } = await newStaffWithFactor();
    refused(await start(session, password));
    refused(await take(session, 'move', 'wrong'));
    accepted(await take(session, 'move', recoveryCodes[0]));
    const newKey = (await stateOf(session)).setup.key;
    accepted(await signIn(email, appCode(key, 1)));
    accepted(await take(session, 'confirm', appCode(newKey)));
    refused(await signIn(email, recoveryCodes[1]));
    accepted(await signIn(email, appCode(newKey, 1)));
  });

  test('new recovery codes and turning it off need a code, and are logged', async () => {
    const { email, session, recoveryCodes } = await newStaffWithFactor();
    for (const step of ['renew', 'turn-off']) refused(await take(session, step, 'wrong'));
    const renewed = accepted(await take(session, 'renew', recoveryCodes[0])).recoveryCodes;
    refused(await take(session, 'turn-off', recoveryCodes[1]));
    accepted(await take(session, 'turn-off', renewed[0]));
    expect(await createSession(await findAccount(email))).toBeDefined();
    expect((await pool()`select summary from change_log order by id`).map(({ summary }) => summary)).toEqual([
      'Set up a second factor',
      'Made new recovery codes',
      'Turned off a second factor',
    ]);
  });
});

describe('signing in', () => {
  test('no session starts without a code, and a pending sign-in is not one', async () => {
    const { email, recoveryCodes } = await newStaffWithFactor();
    expect(await createSession(await findAccount(email))).toBeUndefined();
    const pending = await halfSignIn(email);
    expect(await findSessionUser(pending)).toBeUndefined();
    accepted(await authenticateByCode(pending, recoveryCodes[0], IP));
    expect(refused(await authenticateByCode(pending, recoveryCodes[1], IP)).code).toBe('not-found');
  });

  test('no code works twice, even at the same moment', async () => {
    const { email, key, firstCode, recoveryCodes } = await newStaffWithFactor();
    expect(refused(await signIn(email, firstCode)).detail).toContain('has been used');
    for (const code of [appCode(key, 1), recoveryCodes[0].toUpperCase()]) {
      const results = await Promise.all([1, 2, 3].map(() => signIn(email, code)));
      expect(results.filter(({ ok }) => ok)).toHaveLength(1);
    }
  });

  test('guesses are limited across addresses, and a reset link neither clears them nor removes the factor', async () => {
    const { email, recoveryCodes } = await newStaffWithFactor();
    for (let guess = 0; guess < 10; guess++)
      expect(refused(await signIn(email, 'wrong', `192.0.2.${guess}`)).code).toBe('invalid');
    const pending = await halfSignIn(email);
    await requestReset(email, IP);
    const token = (await linksSentTo(email))[0].split('token=')[1];
    const account = accepted(await resetPassword({ token, password: 'three new words' }));
    expect(await createSession(account)).toBeUndefined();
    expect(refused(await authenticateByCode(pending, recoveryCodes[0], IP)).code).toBe('not-found');
    expect(refused(await signIn(email, recoveryCodes[0])).code).toBe('rate-limited');
  });

  test('a pending sign-in expires', async () => {
    const { email, recoveryCodes } = await newStaffWithFactor();
    const pending = await halfSignIn(email);
    await pool()`update pending_sign_ins set expires_at = now()`;
    expect(refused(await authenticateByCode(pending, recoveryCodes[0], IP)).code).toBe('not-found');
  });

  test('if the shop’s secret changes, only recovery codes work', async () => {
    const { email, key, recoveryCodes } = await newStaffWithFactor();
    vi.stubEnv('AUTH_SECRET', 'another secret');
    expect(refused(await signIn(email, appCode(key, 1))).detail).toContain('Use a recovery code');
    accepted(await signIn(email, recoveryCodes[0]));
  });
});

describe('requiring it', () => {
  test('an administrator must have one first, and cannot then turn it off', async () => {
    refused(await requireSecondFactor((await newStaff()).session.user, true));
    const { session, recoveryCodes } = await newStaffWithFactor();
    accepted(await requireSecondFactor(session.user, true));
    expect(refused(await take(session, 'turn-off', recoveryCodes[0])).code).toBe('forbidden');
    expect((await findSessionUser(session.token)).permissions).toEqual(['*']);
  });

  test('staff who are signed in hold nothing, in code or in SQL, until they set one up', async () => {
    const [editor, shopper] = [await newStaff('editor'), await newStaff('customer')];
    const { token, user } = editor.session;
    const holdsInSql = async () =>
      (await query(db(), sql`select ${holds(user.id, 'content:read')} as held`))[0].held;
    accepted(await requireSecondFactor((await newStaffWithFactor()).session.user, true));

    const session = { token, user: await findSessionUser(token) };
    expect(session.user).toMatchObject({ permissions: [], needsSecondFactor: true });
    expect(await holdsInSql()).toBe(false);
    expect((await findSessionUser(shopper.session.token)).needsSecondFactor).toBeUndefined();
    expect(await listStaff('tickets:write')).toContainEqual(expect.objectContaining({ id: user.id }));

    accepted(await start(session, editor.password));
    accepted(await take(session, 'confirm', appCode((await stateOf(session)).setup.key)));
    expect(await findSessionUser(token)).toEqual(user);
    expect(await holdsInSql()).toBe(true);
  });
});

test('an administrator resets a colleague’s, and `bespoke admin` anyone’s', async () => {
  const [owner, editor] = [await newStaffWithFactor(), await newStaffWithFactor('editor')];
  const { user } = owner.session;
  refused(await resetSecondFactor(user, user.id));
  accepted(await resetSecondFactor(user, editor.session.user.id));
  await issueStaffPassword(owner.email, 'administrator');
  for (const { email, session } of [owner, editor]) {
    expect(await findSessionUser(session.token)).toBeUndefined();
    expect(await createSession(await findAccount(email))).toBeDefined();
  }
});
