import { text } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { beforeEach, expect, test } from 'vitest';
import { db, pool } from '@/db/client';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import { translatorFor } from '@/db/repositories/words/translators';
import { readWordings, saveWordings } from '@/db/repositories/words/wordings';
import { sourceTexts } from '@/domain/words/english';
import { findMessages, listMessages } from '@/domain/words/wordings';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { importWords } from './import-words';
import { previewWording } from './preview-wording';
import { sampleMailWith } from './sample-mail';
import { wordsCsv } from './words-csv';

const [PLAIN, NUMBERED] = ['order.thankYou', 'order.orderNumber'];

beforeEach(() => updateShop(db(), { languages: ['en-GB', 'fr', 'nl'] }));

async function says(language: string) {
  const t = await translatorFor(await getShop(), language);
  return [t(PLAIN), t(NUMBERED, { number: '7' })];
}

function upload(content: string | Buffer, language = 'nl') {
  return importWords(new File([content], 'words.csv'), { language });
}

test('a rewording changes one message in one language, is logged, and can be reset', async () => {
  const { userId } = await newCustomer('owner@example.com', 'administrator');
  expect(await says('en-GB')).toEqual(['Thank you', 'Order 7']);
  accepted(await saveWordings({ language: 'en-GB', texts: { [NUMBERED]: ' Job {number} ' } }, { userId }));
  expect([await says('en-GB'), await says('nl')]).toEqual([
    ['Thank you', 'Job 7'],
    ['Thank you', 'Order 7'],
  ]);

  accepted(await saveWordings({ language: 'en-GB', texts: { [NUMBERED]: '' } }, { userId }));
  expect(await says('en-GB')).toEqual(['Thank you', 'Order 7']);
  expect(
    (await pool()`select summary from change_log where area = 'words' order by id`).map(
      ({ summary }) => summary,
    ),
  ).toEqual([
    'Reworded order.orderNumber in English (United Kingdom)',
    'Reset order.orderNumber in English (United Kingdom)',
  ]);
});

test('a placeholder is left out only on purpose', async () => {
  const rewording = { language: 'nl', texts: { [PLAIN]: 'Bedankt', [NUMBERED]: 'Bestelling' } };
  expect(await saveWordings(rewording)).toMatchObject({
    problem: { fields: { [NUMBERED]: expect.stringContaining('This leaves out {number}.') } },
  });
  expect(await readWordings('nl')).toEqual({});
  accepted(await saveWordings({ ...rewording, mayLeaveOut: true }));
  expect(await says('nl')).toEqual(['Bedankt', 'Bestelling']);
});

test('a wording that an upgrade has outdated gives way to the built-in text, and is marked', async () => {
  await pool()`insert into wordings values ('nl', ${NUMBERED}, 'Bestelling {id}'), ('nl', 'gone.away', 'Weg')`;
  accepted(await saveWordings({ language: 'nl', texts: { [PLAIN]: 'Bedankt' } }));
  expect(await says('nl')).toEqual(['Bedankt', 'Order 7']);
  expect(findMessages(listMessages('nl', await readWordings('nl')), 'BESTELLING', 'missing')).toMatchObject([
    { key: NUMBERED, fault: 'This message has no {id}. It has {number}.' },
  ]);
});

test('a downloaded file changes nothing when it is imported again', async () => {
  const texts = { [PLAIN]: '=Merci, "vous"\u00a0!\nÀ bientôt' };
  accepted(await saveWordings({ language: 'fr', texts }));
  expect(accepted(await upload(await text(await wordsCsv('fr')), 'fr')).changed).toBe(0);
  expect(await readWordings('fr')).toEqual(texts);
});

test.each([
  `Key,English,Words (nl)\n${PLAIN},Thank you,Dank u wél\n${NUMBERED},Order {number},\n`,
  iconv.encode(`My words\r\n\r\nTRANSLATION;key\r\n Dank u wél ;ORDER.thankyou\r\n;\r\n`, 'windows-1252'),
  `{"${PLAIN}": "Dank u wél", "${NUMBERED}": ""}`,
  '{"order": {"thankYou": "Dank u wél"}}',
])('a file adds a language, which falls back message by message: %#', async (content) => {
  expect(accepted(await upload(content)).changed).toBe(1);
  expect(await says('nl')).toEqual(['Dank u wél', 'Order 7']);
});

test.each([
  [
    `${NUMBERED},Bestelling {nummer}`,
    'Row 3, order.orderNumber: This message has no {nummer}. It has {number}.',
  ],
  ['order.nothing,Niets', 'Row 3, order.nothing: There is no message'],
  ['__proto__,Niets', 'Row 3, __proto__: There is no message'],
  [`${PLAIN},Dank u`, 'Row 2, order.thankYou: It is given again below, in other words.'],
  ['order.parcels,Een, twee', 'Row 3 has more cells than there are headings.'],
])('a file with the row %j is refused whole', async (row, fault) => {
  expect(await upload(`Key,Words\n${PLAIN},Bedankt\n${row}`)).toMatchObject({
    problem: { detail: expect.stringContaining(fault) },
  });
  expect(await readWordings('nl')).toEqual({});
});

test('a file is not imported into another language, or one that the shop lacks', async () => {
  expect(await upload(`Key,Words (fr)\n${PLAIN},Merci`)).toMatchObject({
    problem: { detail: expect.stringContaining('its words are French') },
  });
  expect(await upload(`Key,Words\n${PLAIN},Tak`, 'da')).toMatchObject({ problem: { code: 'not-found' } });
});

test('a preview shows unsaved words in their mail, as text, and saves nothing', async () => {
  const { examples, mail } = accepted(
    await previewWording('fr', 'resetMail.useThisLink', 'Vite & bien : {minutes} < 90'),
  );
  expect(examples).toEqual(['Vite & bien : 2 < 90']);
  expect(mail).toEqual({
    subject: 'Réinitialisez votre mot de passe',
    html: expect.stringContaining('Vite &amp; bien : 60 &lt; 90'),
  });
  expect(await readWordings('fr')).toEqual({});
});

test('every message of a mail has a sample mail that shows it', async () => {
  const shop = await getShop();
  const ofMail = Object.keys(sourceTexts).filter((key) => /^\w+Mail\./.test(key));
  expect(ofMail.filter((key) => !sampleMailWith(key, shop, 'en-GB'))).toEqual([]);
});
