import { describe, expect, test } from 'vitest';
import { address } from '../addresses/address-schema';
import { newPost } from '../customers/timeline';
import { asciiEmail } from './email';
import { parseDecimal, parseMoney } from './parse-money';
import { typedCount, typedDate, typedMoneyOrNone } from './typed-numbers';
import { email, typedCode, typedLine, typedText } from './typed-text';

describe.each(['\ufe0d', '\u200b', '\u200d', '\u200e', '\u202c', '\u00ad', '\u2060', '\u3164'])(
  'the invisible character %j',
  (mark) => {
    const pasted = (text) => `${mark} ${text.slice(0, 1)}${mark}${text.slice(1)} ${mark}`;

    test.each([
      ['an e-mail address', email, 'sam@example.com', 'sam@example.com'],
      ['a code', typedCode('Enter it.', 4), 'AB12', 'AB12'],
      ['a count', typedCount(1), '12', 12],
      ['an amount', typedMoneyOrNone('GBP'), '£12.50', 1250],
      ['a date', typedDate, '2030-12-31', '2030-12-31'],
      ['a postcode', address.shape.postcode, 'LS1 4AP', 'LS1 4AP'],
      ['a country', address.shape.country, 'gb', 'GB'],
      ['a web address', newPost.shape.url, 'https://example.com/a', 'https://example.com/a'],
    ])('is ignored in %s', (_name, schema, text, read) => {
      expect(schema.parse(pasted(text))).toBe(read);
    });

    test('is ignored in a number that is read outside a form', () => {
      expect(parseMoney(pasted('12,50 €'), 'EUR')).toEqual({ ok: true, value: 1250 });
      expect(parseDecimal(pasted('-1.5'))).toMatchObject({ value: { negative: true, fraction: '5' } });
    });

    test('does not fill a field by itself', () => {
      expect(typedMoneyOrNone('GBP').parse(mark)).toBeNull();
      expect(typedCode('Enter it.').safeParse(mark).error.issues[0].message).toBe('Enter it.');
    });
  },
);

test.each(['علی\u200cرضا', '👩\u200d👩\u200d👧', '❤\ufe0f', '葛\u{e0100}城'])(
  'the personal text %s keeps its joiners',
  (text) => {
    expect([typedLine().parse(text), typedText().parse(text), address.shape.name.parse(text)]).toEqual([
      text,
      text,
      text,
    ]);
  },
);

test.each([
  ['Jo@XN--BCHER-KVA.example', 'jo@bücher.example'],
  ['jo@BU\u0308CHER.example', 'jo@bücher.example'],
  ['jo@ｂüｃｈｅｒ。example', 'jo@bücher.example'],
  ['jo@mail.xn--e1afmkfd.xn--p1ai', 'jo@mail.пример.рф'],
  ['jo@xn--p1b6ci4b4b3a.xn--h2brj9c', 'jo@उदाहरण.भारत'],
  ['jo@xn--strae-oqa.example', 'jo@straße.example'],
  ['xn--bcher-kva@example.com', 'xn--bcher-kva@example.com'],
  ['jo@xn--example-.com', 'jo@xn--example-.com'],
  ['jo@xn--99999999999.com', 'jo@xn--99999999999.com'],
])('the e-mail address %s is stored as %s', (typed, stored) => {
  expect([email.parse(typed), email.parse(stored)]).toEqual([stored, stored]);
});

test.each(['jo', 'jo@example', 'jo@example..com', 'jo@a@example.com', 'jo@example.com”', 'jo@a＠b.com'])(
  '%s is not an e-mail address',
  (typed) => expect(email.safeParse(typed).success).toBe(false),
);

test('an outside service can be given an address in punycode', () => {
  expect(asciiEmail('jo@bücher.example')).toBe('jo@xn--bcher-kva.example');
});
