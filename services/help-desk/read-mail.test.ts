import { expect, test } from 'vitest';
import { limits } from '@/domain/shared/limits';
import { builtInTexts } from '@/domain/words/built-in';
import { compileCatalogue } from '@/domain/words/compile';
import { createTranslator } from '@/domain/words/translator';
import { mailWithFiles, rawMail } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { readMail } from './read-mail';

const read = async (raw: string, encoding: BufferEncoding = 'utf8') =>
  accepted(await readMail(Buffer.from(raw, encoding)));

test('charsets and encoded headers are decoded, and a subject stays one line', async () => {
  const raw = rawMail(
    {
      From: '=?iso-8859-1?Q?Zo=EB?= <Zoe@Example.com>',
      Subject: '=?utf-8?Q?Cr=C3=A8me=0D=0ABcc:_x@example.com?=',
      'Content-Type': 'text/plain; charset=windows-1252',
    },
    'Cr\xe8me, \x8020',
  );
  expect(await read(raw, 'latin1')).toMatchObject({
    sender: 'zoe@example.com',
    senderName: 'Zoë',
    subject: 'Crème Bcc: x@example.com',
    body: 'Crème, €20',
    automatic: false,
  });
});

test('HTML alone becomes its words', async () => {
  const html = '<style>p{}</style><p>One &amp; two</p><script>alert(1)</script><p>Three\0</p>';
  expect((await read(rawMail({ 'Content-Type': 'text/html' }, html))).body).toBe('One & two\n\nThree');
});

test('HTML beside an attachment is kept, and a table’s cells stay apart', async () => {
  const html =
    '<img src="cid:logo" alt="logo"><table><tr><th>Width</th><th>Drop</th></tr><tr><td>120</td><td>210</td></tr></table>';
  const raw = mailWithFiles({ 'plan.pdf': Buffer.from('Plan') }).replace(
    'text/plain\r\n\r\nSee these.',
    `text/html\r\n\r\n${html}`,
  );
  expect(await read(raw)).toMatchObject({ body: 'Width | Drop\n120 | 210', files: [{ name: 'plan.pdf' }] });
});

test('a message reads the same with bare line feeds, a byte-order mark or an mbox line', async () => {
  const raw = rawMail();
  for (const saved of [
    raw.replaceAll('\r', ''),
    `\uFEFF\r\n${raw}`,
    `From sam@example.com Mon Jan 1 2026\r\n${raw}`,
  ])
    expect(await read(saved)).toEqual(await read(raw));
});

test.each([
  [{ 'Auto-Submitted': 'auto-replied' }, true],
  [{ 'Auto-Submitted': 'no' }, false],
  [{ Precedence: 'bulk' }, true],
  [{ 'X-Autoreply': 'yes' }, true],
  [{ 'List-Id': '<news.example.com>' }, true],
  [{ 'Return-Path': '<>' }, true],
  [{ From: 'MAILER-DAEMON@example.com' }, true],
])('%j is automatic: %s', async (headers, automatic) => {
  expect((await read(rawMail(headers))).automatic).toBe(automatic);
});

test('a note is in the shop’s language, which does not change how the message is known', async () => {
  const german = createTranslator(compileCatalogue(builtInTexts('de')), {
    language: 'de',
    locale: 'de',
    timeZone: 'UTC',
  });
  const raw = `From: zoe@example.com\r\n\r\n${'a'.repeat(limits.messageLength + 1)}`;
  const { body, mailId } = accepted(await readMail(Buffer.from(raw), german));
  expect(body.split('\n').at(-1)).toBe('[Der vollständige Text ist als message.txt angehängt.]');
  expect(mailId).toBe((await read(raw)).mailId);
});

test('what is over a limit is named, and the rest of the message is kept', async () => {
  const { body, files } = await read(
    mailWithFiles({ 'big.tif': Buffer.alloc(limits.attachmentBytes + 1), 'plan.txt': Buffer.from('Plan') }),
  );
  expect(body).toBe(
    'See these.\n\n[Not kept, as a message may have at most 10 files of 10 MB each: big.tif]',
  );
  expect(files.map(({ name }) => name)).toEqual(['plan.txt']);
  const long = 'a'.repeat(limits.messageLength + 1);
  expect(await (await read(rawMail({}, long))).files[0].text()).toBe(long);
});

test.each(['', 'Just some words', rawMail({ From: undefined })])(
  'what has no sender is refused: %j',
  async (raw) => {
    expect(await readMail(Buffer.from(raw))).toMatchObject({
      problem: { detail: expect.stringContaining('From header') },
    });
  },
);
