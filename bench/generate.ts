import type { CatalogueProduct } from '@/domain/catalogue/schema';
import type { Cell } from '@/infrastructure/spreadsheet';
import { listed } from '@/testing/samples';

const WORDS =
  'amber birch cobalt damask ember fern garnet heather indigo juniper kelp lichen madder nettle ochre plum quince russet saffron teasel umber vetch woad yarrow'.split(
    ' ',
  );
const THINGS = 'cushion bolster throw runner apron napkin pouf shade quilt tote mat blind'.split(' ');
export const CATEGORIES = 40;
export const PRODUCTS_ORDERED = 500;

/** The same made-up words for the same number, so that every run measures the same shop. */
export function nameOf(number: number): string {
  const word = (step: number): string => WORDS[Math.floor(number / step) % WORDS.length] ?? '';
  return `${word(1)} ${word(24)} ${THINGS[Math.floor(number / 7) % THINGS.length]} ${number}`;
}

export function bodyOf(number: number): string {
  return `<p>A ${nameOf(number)}, cut and sewn to order in our workshop.</p><p>Washed once, pressed twice, and sent in paper.</p>`;
}

export function categoryOf(number: number): string {
  return `Range ${number % CATEGORIES}`;
}

export function priceOf(number: number): number {
  return 2_000 + (number % 500) * 10;
}

const cushion = listed('cushion');

/** A product with the sample cushion's options, and stock that is counted but will not run out. */
export function productOf(number: number): CatalogueProduct {
  return {
    ...cushion,
    path: `item-${number}`,
    name: nameOf(number),
    body: bodyOf(number),
    sku: `SKU-${number}`,
    legacyId: String(number),
    price: priceOf(number),
    stock: 1_000_000,
    categories: [categoryOf(number)],
  };
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** Two lines of three customisations each. One order in fifty has a fabric that matches nothing. */
export function* orderRows(count: number): Generator<Cell[]> {
  yield ['id', 'customer_name', 'email', 'address', 'payment_type', 'created_at', 'saved', 'total', 'cart'];
  for (const number of range(count)) {
    const cart = [0, 1].map((line) => ({
      product_id: ((number * 7 + line) % PRODUCTS_ORDERED) + 1,
      quantity: 1,
      price: '52.00',
      customisations: [
        `Fabric: ${number % 50 === line ? 'Corduroy' : 'Velvet (+£12.00)'}`,
        'Colour: Navy',
        `Monogram: N${number % 1_000}`,
      ],
    }));
    const placed = new Date(1.5e12 + number * 6e5).toISOString();
    yield [
      number,
      `Customer ${number}`,
      `customer${number % 20_000}@example.com`,
      `${number} Example Street, Leeds, LS1 4AP`,
      'card',
      placed,
      'f',
      '104.00',
      JSON.stringify(cart),
    ];
  }
}
