import { expect, test } from 'vitest';
import { highlight, searchTerms } from './search-text';
import { splitSizes } from './sizes';

const marked = (text: string, query: string) =>
  highlight(text, searchTerms(query)).flatMap((piece) => (piece.hit ? piece.text : []));

test('a size is taken out of the words around it', () => {
  expect(splitSizes('oak 8.5" x 11" frame')).toEqual({
    sizes: [{ text: '8.5" x 11"', numbers: ['8.5', '11'] }],
    rest: ['oak ', ' frame'],
  });
});

test.each(['fr-8x10', '8x10-oak', 'a4 x 2', '2 x mugs', '100 mugs', '3-in-1'])('%s has no size', (query) => {
  expect(splitSizes(query).sizes).toEqual([]);
});

test('a size is marked as the text writes it, and not inside a larger one', () => {
  expect(marked('8 × 10, 18x10, 8x100, 8x10.5, 2.8x10 or 8X10.', '8x10')).toEqual(['8 × 10', '8X10']);
});

test('a word is marked whatever the strokes through its letters', () => {
  expect(marked('From Łódź to Tromsø', 'lodz tromso')).toEqual(['Łódź', 'Tromsø']);
});
