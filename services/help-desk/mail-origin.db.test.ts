import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { rawMail, throughGoogleGroup } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { receiveMail } from './receive-mail';

const receive = async (headers) => accepted(await receiveMail(Buffer.from(rawMail(headers))));

test.each([
  ['a Google Group', { ...throughGoogleGroup, From: 'Sam Reed <sam@example.com>' }, 'open'],
  ['a Google Group that rewrites From', throughGoogleGroup, 'open'],
  [
    'Mailman',
    {
      From: 'Sam Reed via Help <help@lists.example>',
      'Reply-To': 'help@lists.example, Sam Reed <sam@example.com>',
      'X-BeenThere': 'help@lists.example',
      Precedence: 'bulk',
    },
    'open',
  ],
  ['a list that adds only its name', { 'List-Id': '<help.lists.example>', Precedence: 'list' }, 'open'],
  ['an Exchange distribution list', { 'X-Auto-Response-Suppress': 'DR, OOF, AutoReply' }, 'open'],
  [
    'a group, by an out-of-office robot',
    { ...throughGoogleGroup, 'Auto-Submitted': 'auto-replied' },
    'closed',
  ],
  ['no group, marked as bulk', { Precedence: 'bulk' }, 'closed'],
])(
  'a reply through %s joins its ticket as the writer’s, and reopens it if a person wrote it',
  async (_name, headers, status) => {
    await receive({ 'Message-ID': '<1@example.com>' });
    await pool()`update tickets set status = 'closed'`;
    expect(await receive({ ...headers, 'In-Reply-To': '<1@example.com>' })).toEqual({
      ticket: 1,
      created: false,
    });
    const [reply] =
      await pool()`select status, sender, sender_name from tickets, ticket_messages order by ticket_messages.id desc`;
    expect(reply).toEqual({ status, sender: 'sam@example.com', sender_name: 'Sam Reed' });
  },
);

test('a new message through a group opens a ticket, and gets no automatic answer', async () => {
  expect(await receive(throughGoogleGroup)).toEqual({ ticket: 1, created: true });
  expect([...(await pool()`select from outbox where mail ->> 'to' = 'sam@example.com'`)]).toEqual([]);
});
