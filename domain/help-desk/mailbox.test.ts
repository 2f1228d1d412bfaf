import { expect, test } from 'vitest';
import { isWanted, mailboxForm } from './mailbox';

const start = { since: new Date('2026-05-10T12:00Z'), lastOldUid: 100 };

test.each([
  ['was there, and is recent', 100, '2026-05-10T12:00Z', undefined, true],
  ['was there, and is a second too old', 100, '2026-05-10T11:59:59Z', undefined, false],
  ['was there, and only seems recent', 100, '2026-05-11T00:00Z', '2019-01-01', false],
  ['is new, from a sender whose clock is wrong', 101, '2026-05-11T00:00Z', '1970-01-01', true],
  ['is new, on a server whose clock is slow', 101, '2026-05-10T11:00Z', undefined, true],
  ['is old, and was moved into the folder', 101, '2019-01-01', undefined, false],
])('a message that %s', (_, uid, arrived, sent, wanted) => {
  const message = { uid, arrivedAt: new Date(arrived), sentAt: sent ? new Date(sent) : undefined };
  expect(isWanted(message, start)).toBe(wanted);
});

const typed = {
  host: ' Mail.Example.com ',
  port: '993',
  security: 'tls',
  username: 'hello',
  folder: 'Inbox',
};

test('the form tidies the server and the folder, and leaves the password as typed', () => {
  expect(mailboxForm.parse({ ...typed, password: ' a b ' })).toEqual({
    host: 'mail.example.com',
    port: 993,
    security: 'tls',
    username: 'hello',
    password: ' a b ',
    folder: 'INBOX',
    backlogDays: 0,
  });
});

test.each([
  ['host', 'imaps://mail.example.com'],
  ['host', 'mail.example.com:993'],
  ['host', ''],
  ['port', '0'],
  ['port', '65536'],
  ['port', '1e3'],
  ['username', 'a\r\nb'],
  ['password', 'a\r\nb'],
  ['backlogDays', '9999'],
])('the form refuses %s %j', (field, value) => {
  expect(mailboxForm.safeParse({ ...typed, [field]: value }).error?.issues[0].path).toEqual([field]);
});
