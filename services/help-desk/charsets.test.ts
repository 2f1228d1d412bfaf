import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { mailWithFiles, rawMail } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { readMail } from './read-mail';

const bytes = (text: string, charset: string) => iconv.encode(text, charset).toString('latin1');
const read = async (raw: string) => accepted(await readMail(Buffer.from(raw, 'latin1')));
const labelled = (label?: string) => ({ 'Content-Type': label && `text/plain; charset=${label}` });

test.each([
  ['windows-1252', 'Crème, “€20”'],
  ['windows-1252', 'Größe: 90 cm, Grüße. ¿Está? Não há ações, 2 m³'],
  ['utf-8', 'Crème, Żaneta, 你好'],
  ['windows-1251', 'Здравствуйте, сделайте штору шириной 90 см, пожалуйста.'],
  ['koi8-r', 'Здравствуйте, сделайте штору шириной 90 см, пожалуйста.'],
  ['windows-1250', 'Dzień dobry, proszę o zasłonę, która będzie miała 90 cm szerokości. Dziękuję.'],
  ['iso-8859-2', 'Dzień dobry, proszę o zasłonę, która będzie miała 90 cm szerokości. Dziękuję.'],
  ['iso-8859-7', 'Καλημέρα, θα ήθελα την κουρτίνα με πλάτος 90 εκατοστά.'],
  ['windows-1255', 'שלום, אני רוצה את הווילון ברוחב של 90 סנטימטר, תודה רבה.'],
  ['shift_jis', 'こんにちは。カーテンの幅を90センチにしてください。'],
  ['shift_jis', 'こんにちは'],
  ['euc-jp', 'こんにちは'],
  ['euc-kr', '안녕하세요'],
  ['gbk', '订单问题'],
  ['big5', '你好，請問價格'],
  ['windows-1251', 'Привет'],
  ['windows-1256', 'مرحبا، أريد الستارة بعرض 90 سم'],
  ['windows-1252', 'Déjà vu, à côté. ÉTÉ À PARIS'],
  ['euc-jp', 'こんにちは。カーテンの幅を90センチにしてください。'],
  ['gbk', '你好，请把我的窗帘做成九十厘米宽，谢谢。'],
  ['big5', '你好，請把我的窗簾做成九十公分寬，謝謝。'],
  ['euc-kr', '안녕하세요. 커튼의 너비를 90센티미터로 해 주세요.'],
])('text in %s is read under its own label, a wrong one or none: %s', async (charset, text) => {
  for (const label of [charset, undefined, 'us-ascii', 'utf-8', 'iso-8859-1', 'unknown-8bit'])
    expect([label, (await read(rawMail(labelled(label), bytes(text, charset)))).body]).toEqual([label, text]);
});

test.each([
  [undefined, '\x1b$B$3$s$K$A$O\x1b(B', 'こんにちは'],
  ['gb2312', bytes('谢谢', 'gbk'), '谢谢'],
  ['gb2312', bytes('谢谢', 'utf-8'), '谢谢'],
  ['windows-1251', bytes('Да', 'utf-8'), 'Да'],
  ['ks_c_5601-1987', bytes('똠', 'cp949'), '똠'],
  ['iso-8859-15', '\xa420', '€20'],
  ['utf-7', 'Cr+AOg-me', 'Crème'],
  ['utf-16', 'Plain words', 'Plain words'],
  ['utf-8', `${bytes('Crème brûlée', 'utf-8')} \xa9`, 'Crème brûlée \uFFFD'],
])('under the label %s, %j is %s', async (label, body, text) => {
  expect((await read(rawMail(labelled(label), body))).body).toBe(text);
});

test('HTML is read in the charset that its markup names', async () => {
  const html = `<meta charset="windows-1251"><p>${bytes('Да', 'windows-1251')}</p>`;
  expect((await read(rawMail({ 'Content-Type': 'text/html' }, html))).body).toBe('Да');
});

test.each([
  ['Cr\xe8me', 'Crème'],
  ['=?utf-8?Q?Cr=E8me?=', 'Crème'],
  ['=?iso-8859-1?Q?Cr=C3=A8me?=', 'Crème'],
  ['=?unknown-8bit?B?Q3LobWU=?=', 'Crème'],
  ['=?utf-8?Q?Cr=C3?=\r\n =?utf-8?Q?=A8me?=', 'Crème'],
  ['=?iso-2022-jp?B?GyRCJDMkcxsoQg==?= =?iso-2022-jp?B?GyRCJEskQSRPGyhC?=', 'こんにちは'],
])('the subject and name %j are %s', async (header, text) => {
  const mail = await read(rawMail({ Subject: header, From: `${header} <sam@example.com>` }));
  expect([mail.subject, mail.senderName]).toEqual([text, text]);
});

test('a raw header is read in the charset of the text', async () => {
  const raw = rawMail({ ...labelled('koi8-r'), Subject: bytes('Да', 'koi8-r') });
  expect((await read(raw)).subject).toBe('Да');
});

test('a file’s name is decoded, and its bytes are left alone', async () => {
  const [file] = (await read(mailWithFiles({ 'Gr\xf6\xdfe.txt': Buffer.from([0xf6]) }))).files;
  expect([file.name, [...new Uint8Array(await file.arrayBuffer())]]).toEqual(['Größe.txt', [0xf6]]);
});
