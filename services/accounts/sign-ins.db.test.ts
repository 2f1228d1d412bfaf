import { expect, onTestFinished, test, vi } from 'vitest';
import { ACCOUNTS } from '@/db/cache-tags';
import { afterCatchingUp, cached } from '@/db/cached';
import { onPublicChange } from '@/db/changes';
import { pool } from '@/db/client';
import { endOtherSignIn, endOtherSignIns, listSignIns } from '@/db/repositories/accounts/sessions';
import { digest } from '@/db/tokens';
import { IP, newSession, newStaff } from '@/testing/sign-in';
import { countStatements } from '@/testing/statements';
import { upgradeFrom020 } from '@/testing/upgrade';
import { findSignedInUser } from './find-signed-in-user';

const areLive = (...sessions) =>
  Promise.all(sessions.map(async ({ token }) => Boolean(await findSignedInUser(token, IP))));

test('people see and end only their own sign-ins', async () => {
  const { email, session: here } = await newStaff('customer');
  const stranger = (await newStaff()).session;
  const [phone, tablet] = [
    await newSession(email, { browser: 'Phone' }),
    await newSession(email, { browser: 'Tablet' }),
  ];
  const listed = await listSignIns(here.user.id, here.token);
  expect(listed).toMatchObject([
    { isCurrent: true },
    { browser: 'Tablet', isCurrent: false },
    { browser: 'Phone' },
  ]);

  await endOtherSignIn(stranger.user.id, stranger.token, listed[2].id);
  await endOtherSignIn(here.user.id, here.token, listed[1].id);
  expect(await areLive(here, phone, tablet)).toEqual([true, true, false]);
  await endOtherSignIns(here.user.id, here.token);
  expect(await areLive(here, phone, stranger)).toEqual([true, false, true]);
});

test('use is noted once in five minutes, which drops nothing from the cache, but ending a sign-in does', async () => {
  const { token, user } = (await newStaff()).session;
  await pool()`update sessions set last_seen_at = now() - interval '6 minutes'`;
  onTestFinished(await onPublicChange());
  const read = vi.fn(async () => 'reader');
  const visit = () => afterCatchingUp(() => cached([token], read, [ACCOUNTS]), expect.unreachable);
  await visit();

  const use = () => countStatements(() => findSignedInUser(token, IP));
  expect([await use(), await use()]).toEqual([2, 1]);
  await visit();
  expect(read).toHaveBeenCalledTimes(1);
  await endOtherSignIns(user.id, 'another');
  await visit();
  expect(read).toHaveBeenCalledTimes(2);
});

test('a session of release 0.2.0 stays signed in, and shows when it started', async () => {
  await upgradeFrom020(`
    insert into users (email, name, password_hash, role) values ('a@example.com', 'A', 'hash', 'administrator');
    insert into sessions (token_hash, expires_at, user_id) values ('${digest('a')}', '2999-01-31T12:00Z', 1)`);
  expect(await findSignedInUser('a', IP)).toMatchObject({ permissions: ['*'] });
  expect(await listSignIns(1, 'a')).toMatchObject([
    { browser: '', startedAt: new Date('2999-01-01T12:00Z'), isCurrent: true },
  ]);
});
