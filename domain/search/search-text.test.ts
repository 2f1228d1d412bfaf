import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { highlight, searchTerms } from './search-text';

test('marks are dropped from around terms, but kept inside them', () => {
  expect(searchTerms(' "Oak," MW-CUS 100% oak ')).toEqual([
    { text: 'oak', isWord: true },
    { text: 'mw-cus', isWord: false },
    { text: '100%', isWord: false },
  ]);
});

test('a term marks whole words that start with it, whatever their accents', () => {
  const marked = highlight('Cojín y cojines, no sobrecojín', searchTerms('COJIN')).filter(({ hit }) => hit);
  expect(marked.map(({ text }) => text)).toEqual(['Cojín', 'cojines']);
});

test('highlighting any text for any query loses and adds nothing', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (text, query) => {
      expect(
        highlight(text, searchTerms(`${query} ${text.slice(1, 4)}`))
          .map((piece) => piece.text)
          .join(''),
      ).toBe(text);
    }),
    SEEDED,
  );
});
