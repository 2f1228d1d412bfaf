import { expect, test } from 'vitest';
import { context, loaded } from '@/testing/samples';
import { readQuantity } from '../basket/edit-form';
import { configure } from '../pricing/configure';
import { parseGrid } from '../pricing/parse-grid';
import { calendarDate, hexColour } from '../shared/field-schemas';

test.each([
  ['curtain', 'width', '\u200e12\ufe0d0 cm', 120],
  ['photo-mug', 'handle-colour', '#1f\u200b3a5f', '#1f3a5f'],
  ['photo-mug', 'handle-colour', '\u200b', undefined],
  ['photo-mug', 'needed-by', '\u202a2030-12-31\u202c', '2030-12-31'],
  ['cushion', 'monogram', 'می\u200cرو', 'می\u200cرو'],
])('on a %s, the %s typed as %j is read as %j', (path, key, typed, value) => {
  const { selections, issues } = configure(loaded(path), { [key]: typed }, context);
  expect([selections[key], issues[key]]).toEqual([value, undefined]);
});

test('invisible characters are ignored in a quantity, a swatch, a sale’s date and a pasted grid', () => {
  expect(readQuantity('2\u200b')).toBe(2);
  expect(hexColour.parse('\u200e#1f3a5f')).toBe('#1f3a5f');
  expect(calendarDate.parse('2030-12-31\u200f')).toBe('2030-12-31');
  expect(parseGrid('\t4\u200b0\n20\t\u200e5.00', { rows: 'cm', columns: 'cm' }, 'GBP').value).toEqual({
    rowsUpTo: [20],
    columnsUpTo: [40],
    prices: [[500]],
  });
});
