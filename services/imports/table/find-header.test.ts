import { expect, test } from 'vitest';
import { guessHeader } from './find-header';

test.each([
  'Artikel;Kosten\nPouf;12,50\nMat;',
  'Artikel;Kosten\nPouf;12,50\nMat;9,00',
  'Artikel;Kosten\nPouf, round, small, blue;12,50\nMat;9',
  'Preisliste\n\nArtikel\tKosten\nPouf\t12,50',
])('an unknown sheet’s header is not mistaken for a row with commas in it: %j', (text) => {
  expect(guessHeader(text).headings).toEqual(['Artikel', 'Kosten']);
});
