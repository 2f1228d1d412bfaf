import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkProduct } from './check-product';
import { catalogueProduct } from './schema';

const values = [
  { key: 'linen', label: 'Linen' },
  { key: 'velvet', label: 'Velvet' },
];
const fabric = { key: 'fabric', label: 'Fabric', kind: 'choice', values };
const width = { key: 'width', label: 'Width', kind: 'measure', unit: 'cm' };
const note = { key: 'note', label: 'Note', kind: 'text' };
const rush = { key: 'rush', label: 'Rush', kind: 'toggle' };
const grid = { rows: 'width', columns: 'width', rowsUpTo: [100], columnsUpTo: [50, 100], prices: [[1, 2]] };

function faults(fields: object): string[] {
  const product = catalogueProduct.parse({ name: 'Cushion', price: 4000, ...fields });
  return checkProduct(product).map(({ path, message }) => `${path.join('.')}: ${message}`);
}

describe('options', () => {
  it('accepts sound options, and a condition on a later one', () => {
    const options = [
      {
        ...note,
        default: '👩‍👩‍👧',
        maxLength: 1,
        price: { perCharacter: 100 },
        when: { option: 'rush', in: [true] },
      },
      {
        ...rush,
        when: { option: 'fabric', in: ['velvet'] },
        price: { per: ['width'], unit: 'm', rate: 900 },
      },
      { ...fabric, default: 'linen' },
      { ...width, min: 0.1, max: 9, step: 0.2, default: 0.7, price: { grid } },
    ];
    expect(faults({ options })).toEqual([]);
  });

  it.each([
    [
      { ...fabric, values: [...values, values[0]] },
      'values.2.key: Another value already has the key "linen"',
    ],
    [{ ...fabric, default: 'silk' }, `default: "silk" is not one of the option's values`],
    [
      { ...fabric, kind: 'multi', default: ['linen', 'velvet'], maxChoices: 1 },
      'default: Has more values than the 1 allowed',
    ],
    [{ ...width, min: 5, max: 4 }, 'min: The minimum, 5, is above the maximum, 4'],
    [{ ...width, min: 5, default: 4 }, 'default: 4 is below the minimum, 5'],
    [{ ...width, max: 5, default: 6 }, 'default: 6 is above the maximum, 5'],
    [{ ...width, min: 1, step: 2, default: 4 }, 'default: 4 is not a whole number of steps of 2 from 1'],
    [{ ...note, minLength: 3, maxLength: 2 }, 'minLength: The minimum, 3, is above the maximum, 2'],
    [{ ...note, maxLength: 2, default: 'abc' }, 'default: Is longer than the maximum length, 2'],
    [{ ...note, minLength: 2, default: 'a' }, 'default: Is shorter than the minimum length, 2'],
    [
      { ...note, kind: 'date', minDaysAhead: 9, maxDaysAhead: 2 },
      'minDaysAhead: The minimum, 9, is above the maximum, 2',
    ],
    [{ ...rush, when: { option: 'gift' } }, 'when.option: The product has no option "gift"'],
    [{ ...rush, when: { option: 'rush' } }, 'when.option: An option cannot depend on itself'],
    [
      { ...rush, price: { perCharacter: 1 } },
      'price.perCharacter: Only a text option can be priced by the character',
    ],
    [
      { ...rush, price: { per: ['rush'], unit: 'm', rate: 1 } },
      'price.per.0: "rush" is not a measure option of this product',
    ],
    [
      { ...fabric, values: [{ ...values[0], price: { per: ['drop'], unit: 'm', rate: 1 } }] },
      'values.0.price.per.0: "drop" is not a measure option of this product',
    ],
    [
      { ...width, price: { grid: { ...grid, rows: 'drop' } } },
      'price.grid.rows: "drop" is not a measure option of this product',
    ],
    [
      { ...width, price: { grid: { ...grid, columnsUpTo: [50, 50] } } },
      'price.grid.columnsUpTo.1: Bands must ascend, but 50 follows 50',
    ],
    [
      { ...width, price: { grid: { ...grid, prices: [] } } },
      'price.grid.prices: Needs one row for each row band: 1, not 0',
    ],
    [
      { ...width, price: { grid: { ...grid, prices: [[1]] } } },
      'price.grid.prices.0: Needs one price for each column band: 2, not 1',
    ],
    [
      { ...note, box: { x: 0, y: 0, width: 9, height: 9, colourFrom: 'ink' } },
      'box.colourFrom: The product has no option "ink"',
    ],
  ])('reports a contradiction within an option (%#)', (option, expected) => {
    expect(faults({ options: [option] })).toEqual([`options.0.${expected}`]);
  });

  it('reports a repeated option key', () => {
    expect(faults({ options: [rush, rush] })).toEqual([
      'options.1.key: Another option already has the key "rush"',
    ]);
  });

  it.each([
    [fabric, 'silk', '"silk" is not one of the values of "fabric"'],
    [rush, 'yes', '"rush" is a toggle, so use true or false'],
    [width, true, '"width" has no list of values, so leave "in" out'],
  ])('reports a condition that can never come true (%#)', (other, value, message) => {
    const options = [other, { ...note, when: { option: other.key, in: [value] } }];
    expect(faults({ options })).toEqual([`options.1.when.in.0: ${message}`]);
  });

  it('blames only the options inside a circle of conditions', () => {
    const options = [
      { ...width, when: { option: 'note' } },
      { ...note, when: { option: 'rush' } },
      { ...rush, when: { option: 'note' } },
    ];
    expect(faults({ options })).toEqual([
      'options.1.when.option: These options depend on each other in a circle: note, rush',
      'options.2.when.option: These options depend on each other in a circle: rush, note',
    ]);
  });

  it('accepts any default that is a whole number of steps from the minimum', () => {
    fc.assert(
      fc.property(fc.nat(99_999), fc.integer({ min: 1, max: 9_999 }), fc.nat(500), (min, step, steps) => {
        const option = { ...width, min: min / 1000, step: step / 1000, default: (min + step * steps) / 1000 };
        expect(faults({ options: [option] })).toEqual([]);
      }),
      { seed: 1 },
    );
  });
});

describe('variants', () => {
  const linen = { options: { fabric: 'linen' } };

  it('accepts one variant with no choices', () => {
    expect(faults({ variants: [{ options: {}, stock: 2 }] })).toEqual([]);
  });

  it.each([
    [[linen, linen], 'variants.1.options: Has the same choices as variant 1'],
    [[linen, { options: {} }], 'variants.1.options: Must name the same options as the first variant: fabric'],
    [
      [{ options: { fabric: 'silk' } }],
      'variants.0.options.fabric: "silk" is not one of the values of "fabric"',
    ],
    [
      [{ options: { rush: 'yes' } }],
      'variants.0.options.rush: "rush" is not a choice option of this product',
    ],
  ])('reports variants that choices cannot tell apart or reach (%#)', (variants, expected) => {
    expect(faults({ options: [fabric, rush], variants })).toEqual([expected]);
  });

  it('reports variants of an option that is not always shown', () => {
    expect(faults({ options: [{ ...fabric, when: { option: 'rush' } }, rush], variants: [linen] })).toEqual([
      'variants.0.options.fabric: "fabric" is not always shown, so variants cannot depend on it',
    ]);
  });

  it("reports the product's own stock beside variants", () => {
    expect(faults({ stock: 0, options: [fabric], variants: [linen] })).toEqual([
      'stock: A product with variants keeps its stock on each variant',
    ]);
  });
});
