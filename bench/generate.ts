import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { listed } from '@/testing/samples';

const WORDS =
  'amber birch cobalt damask ember fern garnet heather indigo juniper kelp lichen madder nettle ochre plum quince russet saffron teasel umber vetch woad yarrow'.split(
    ' ',
  );
const THINGS = 'cushion bolster throw runner apron napkin pouf shade quilt tote mat blind'.split(' ');
const CATEGORIES = 40;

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
    price: 2_000 + (number % 500) * 10,
    stock: 1_000_000,
    categories: [categoryOf(number)],
  };
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
