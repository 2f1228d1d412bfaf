import { expect, test } from 'vitest';
import { createSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import { saveBan } from '@/db/repositories/customers/bans';
import type { BanKind } from '@/domain/customers/bans';
import { rawMail } from '@/testing/mail';
import { sentMail } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { postComment } from '../comments/post-comment';
import { askQuestion } from '../help-desk/ask';
import { receiveMail } from '../help-desk/receive-mail';
import { addBan, refuseBanned } from './bans';
import { findSignedInUser } from './find-signed-in-user';
import { register } from './register';
import { saveStaff } from './save-account';

const ban = (kind: BanKind, value: string) => addBan({ kind, value, reason: '' });

test('a ban catches other spellings of the same thing, and nothing beside it', async () => {
  accepted(await ban('email', 'Eve+a@Example.com'));
  accepted(await ban('domain', '@Spam.example'));
  accepted(await ban('name', 'Cheap  Pills'));
  for (const range of ['203.0.113.9/24', '2001:db8::/32', '198.51.100.7']) accepted(await ban('ip', range));

  const cases = [
    ['', { email: 'eve+b@example.com' }, true],
    ['', { email: 'steve@example.com' }, false],
    ['', { email: 'a@mail.spam.example' }, true],
    ['', { email: 'a@notspam.example' }, false],
    ['', { name: ' ＣＨＥＡＰ pi\u200blls' }, true],
    ['::ffff:203.0.113.200', {}, true],
    ['203.0.114.1', {}, false],
    ['2001:DB8:1::5', {}, true],
    ['198.51.100.7', {}, true],
    ['198.51.100.7', { role: 'administrator' }, false],
    ['not an address', {}, false],
  ] as const;
  for (const [client, person, banned] of cases)
    expect(Boolean(await refuseBanned(client, person)), JSON.stringify([client, person])).toBe(banned);
});

test.each([
  ['ip', '10.1'],
  ['ip', '10.0.0.0/33'],
  ['domain', 'com'],
  ['email', 'eve'],
] as const)('%s %s is refused', async (kind, value) => {
  expect(await ban(kind, value)).toMatchObject({ problem: { field: 'value' } });
});

test('someone banned cannot register, comment, ask or mail', async () => {
  await ban('name', 'Sam Reed');
  const sam = { name: 'Sam Reed', email: 'sam@example.com', body: 'Hello' };
  const results = [
    await register({ ...sam, password: 'long enough now' }, ''),
    await postComment({ ...sam, contentId: 1 }, undefined, ''),
    await askQuestion({ ...sam, subject: 'Hello', departmentId: null }, { ip: '', files: [] }),
  ];
  expect(results).toMatchObject(Array(3).fill({ problem: { code: 'forbidden' } }));
  expect(accepted(await receiveMail(Buffer.from(rawMail())))).toEqual({ ticket: null, created: false });
  expect(await sentMail()).toEqual([]);
});

test('a ban catches an address whether either is in Unicode or in punycode', async () => {
  accepted(await ban('domain', 'xn--bcher-kva.example'));
  accepted(await ban('email', '\u200ejo@пример.рф'));
  for (const email of ['a@mail.bücher.example', 'a@xn--bcher-kva.example', 'jo+a@xn--e1afmkfd.xn--p1ai'])
    expect(await refuseBanned('', { email }), email).toMatchObject({ problem: { code: 'forbidden' } });
});

async function signIn(email, role = 'customer') {
  return createSession({ ...(await saveStaff(email, role, 'hash')), passwordHash: 'hash' });
}

test.each([
  ['email', 'eve@spam.example'],
  ['domain', 'spam.example'],
  ['name', 'Eve+Shop'],
] as const)(
  'a ban of the %s %s ends those sign-ins at once, except an administrator’s',
  async (kind, value) => {
    const tokens = [
      await signIn('eve+shop@spam.example'),
      await signIn('eve+admin@spam.example', 'administrator'),
      await signIn('sam@example.com'),
    ];
    accepted(await ban(kind, value));
    expect((await Promise.all(tokens.map(findSessionUser))).map(Boolean)).toEqual([false, true, true]);
  },
);

test('a sign-in ends when it is used from a banned client', async () => {
  const token = await signIn('sam@example.com');
  accepted(await ban('ip', '\u200e203.0.113.0/24'));
  expect(await findSignedInUser(token, '192.0.2.1')).toMatchObject({ email: 'sam@example.com' });
  expect(await findSignedInUser(token, '203.0.113.7')).toBeUndefined();
  expect(await findSignedInUser(token, '192.0.2.1')).toBeUndefined();
});

test('a ban that an earlier release stored ends the sign-in that it left open', async () => {
  const token = await signIn('sam@example.com');
  await saveBan({ kind: 'email', value: 'sam@example.com', reason: '' });
  expect(await findSignedInUser(token, '192.0.2.1')).toBeUndefined();
});
