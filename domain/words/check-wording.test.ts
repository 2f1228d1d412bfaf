import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leftOut, wordingFault } from './check-wording';
import { compileCatalogue } from './compile';
import { examplesOf } from './example';
import { createTranslator } from './translator';

// "Order {number}", "Use at least {count, number} characters." and "… Your receipt will go to <email></email>."
const [TEXT, COUNT, TAG] = ['order.orderNumber', 'input.useAtLeast', 'withdrawal.nothingHasBeenSentYet'];

test.each([
  [TEXT, "Job {number}: it’s yours, it's #1 & < 5"],
  [COUNT, '{count, plural, =0 {None} one {# znak} few {# znaki} other {# znaków}}'],
  [TAG, 'We will write to <email></email>'],
])('%s may be worded %j', (key, text) => {
  expect([wordingFault(key, text), leftOut(key, text)]).toEqual([undefined, []]);
});

test.each([
  [TEXT, 'Job {nubmer}', 'This message has no {nubmer}. It has {number}.'],
  [TEXT, 'Job {number', 'A { is not closed with }, at “{number”.'],
  [TEXT, 'Job number}', 'A } has no { before it.'],
  [TEXT, 'Job {}', 'There is no name between { and }'],
  [TEXT, 'Job {order number}', 'A placeholder must be one word'],
  [TEXT, 'Job {{number}}', 'A placeholder must be one word'],
  [TEXT, "L'{number}", 'A straight apostrophe before a placeholder'],
  [TEXT, '<b>{number}</b>', 'This message has no <b>…</b>.'],
  [TEXT, '{number, number}', 'The shop formats {number} itself'],
  [TEXT, '{number, date}', 'The shop formats {number} itself'],
  [TEXT, 'x'.repeat(2_001), 'Use at most 2,000 characters.'],
  [TEXT, 'Job\0', 'Use ordinary text.'],
  [COUNT, '{count, plural, one {#}}', 'needs a last form called “other”'],
  [COUNT, '{count, plural, eins {#} other {#}}', '“eins” is not a form of a plural.'],
  [COUNT, '{count, number, percent}', 'That style or offset cannot be used.'],
  [COUNT, '{count, Zahl}', 'write number, plural or select'],
  [TAG, 'To <email>', 'A tag is not opened and closed'],
  [TAG, 'To {email}', 'This message has no {email}. It has <email>…</email>.'],
  ['forms.checkWhatIsMarked', '{field}', 'It has no placeholders.'],
  ['constructor', 'x', 'There is no message “constructor”.'],
])('%s may not be worded as case %#', (key, text, fault) => {
  expect(wordingFault(key, text)).toContain(fault);
});

test('what a text leaves out is named', () => {
  expect([
    leftOut(TEXT, 'Your job'),
    leftOut(COUNT, '{count, plural, other {More}}'),
    leftOut(TAG, 'Not yet'),
  ]).toEqual([['{number}'], ['{count}'], ['<email>…</email>']]);
});

test('a text that passes never fails when it is shown', () => {
  const pieces =
    `{ } , ' # a < > {number} {count} <email> </email> {count, {number, plural, select, selectordinal, number}
    date} time} offset:1 ::percent} other{ one{ =1{ other{#}} {count,plural, {count,select, {toString}`.split(
      /\s+/,
    );
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 })
    .map((parts) => parts.join(''));
  let passed = 0;
  fc.assert(
    fc.property(fc.constantFrom(TEXT, COUNT, TAG), text, (key, wording) => {
      if (wordingFault(key, wording)) return;
      passed += 1;
      const t = createTranslator(compileCatalogue({ [key]: wording }), {
        language: 'pl',
        locale: 'pl',
        timeZone: 'UTC',
      });
      expect(examplesOf(t, key).join()).not.toMatch(/undefined|NaN|=>/);
    }),
    { seed: 18, numRuns: 3_000 },
  );
  expect(passed).toBeGreaterThan(100);
});
