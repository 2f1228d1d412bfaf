import { randomUUID } from 'node:crypto';
import { PAGE_SIZE } from '@/domain/catalogue/listing';
import { address, checkout } from '@/testing/samples';
import { CATEGORIES, nameOf, priceOf } from './generate';
import type { Visitor } from './visitor';

export interface Operation {
  name: string;
  /** Its visitors are signed in with this role. */
  role?: 'customer' | 'administrator';
  /** The least that its rate should be, as a multiple of the baseline's. */
  target?: number;
  /** How many times it can run, if each run needs an input that has not been used. */
  most?: number;
  prepare?: (visitor: Visitor) => Promise<unknown>;
  /** `turn` counts up from 0 across all connections, and across warming up and measuring. */
  run: (visitor: Visitor, turn: number) => Promise<unknown>;
}

const adminLists = {
  dashboard: ['', 'Recent activity'],
  products: ['/content/product', 'item-'],
  'product search': ['/content/product?q=cobalt', 'cobalt'],
  orders: ['/orders', '@example.com'],
  'order search': ['/orders?q=customer1234@', 'customer1234@'],
  customers: ['/customers', '@example.com'],
  customisations: ['/customisations', 'Fabric'],
  'change log': ['/changes', 'Change log'],
};

export function checkOut(visitor: Visitor): Promise<string> {
  const body = { ...checkout, email: `${randomUUID()}@example.com` };
  return visitor.api('POST', '/checkout', body, '"token"', { 'idempotency-key': randomUUID() });
}

export function operationsFor(size: number): Operation[] {
  // A prime step visits every product before any comes round again.
  const product = (turn: number): number => ((turn * 7_919) % size) + 1;
  const deepPage = (turn: number, products: number): number =>
    Math.floor((products / PAGE_SIZE) * (1 - (turn % 50) / 100));
  const colours = new WeakMap<Visitor, string>();
  const otherColour = (visitor: Visitor): string =>
    colours.set(visitor, colours.get(visitor) === 'Navy' ? 'Beige' : 'Navy').get(visitor)!;
  const search = (visitor: Visitor, words: string[]) =>
    visitor.get(`/api/v1/search?q=${words.join('+')}`, words[0]);

  const viewPopular = (visitor: Visitor, turn: number) =>
    visitor.get(`/products/item-${(turn % 20) + 1}`, nameOf((turn % 20) + 1));

  async function add(visitor: Visitor, turn = 0): Promise<void> {
    visitor.cookie = '';
    const line = {
      product: `item-${product(turn)}`,
      quantity: 1,
      options: { fabric: 'velvet', monogram: 'Noor' },
    };
    visitor.lineId = JSON.parse(await visitor.api('POST', '/basket/lines', line, '"Velvet"')).lines[0].id;
  }

  function addByForm(visitor: Visitor, turn: number): Promise<string> {
    visitor.cookie = '';
    const path = `item-${product(turn)}`;
    const fields = { product: path, quantity: '1', 'o.fabric': 'velvet', 'o.monogram': 'Noor' };
    return visitor.act(`/products/${path}`, 'addToBasketAction', fields, 'Noor');
  }

  return [
    { name: 'Health', run: (visitor) => visitor.get('/api/v1/health', 'ok') },
    { name: 'Product page, cached', run: viewPopular },
    { name: 'Product page, signed in', role: 'customer', target: 20, run: viewPopular },
    {
      name: 'API: product',
      target: 5,
      run: (visitor, turn) =>
        visitor.get(`/api/v1/products/item-${product(turn)}`, `"item-${product(turn)}"`),
    },
    {
      name: 'API: search, one common word',
      target: 2,
      run: (visitor, turn) => search(visitor, [nameOf(product(turn)).split(' ')[turn % 3]]),
    },
    {
      name: 'API: search, a whole name, never repeated',
      target: 2,
      most: size,
      run: (visitor, turn) => search(visitor, nameOf(product(turn)).split(' ')),
    },
    { name: 'API: add to a new basket', target: 2, run: add },
    {
      name: 'API: change one option',
      target: 2.5,
      prepare: add,
      run: (visitor) => {
        const colour = otherColour(visitor);
        return visitor.api(
          'PATCH',
          `/basket/lines/${visitor.lineId}`,
          { options: { colour: colour.toLowerCase() } },
          colour,
        );
      },
    },
    {
      name: 'API: add and check out',
      target: 1.7,
      run: async (visitor, turn) => {
        await add(visitor, turn);
        await checkOut(visitor);
      },
    },
    { name: 'Form: add to a new basket', target: 2, run: addByForm },
    {
      name: 'Form: change one option',
      target: 2,
      prepare: add,
      run: (visitor) => {
        const colour = otherColour(visitor);
        const fields = { edit: 'change', line: visitor.lineId, 'o.colour': colour.toLowerCase() };
        return visitor.act('/basket', 'editBasketAction', fields, `"valueLabel":"${colour}"`);
      },
    },
    {
      name: 'Form: add and check out',
      target: 2,
      run: async (visitor, turn) => {
        await addByForm(visitor, turn);
        const place = Object.fromEntries(
          Object.entries(address).map(([part, value]) => [`address.${part}`, value]),
        );
        const fields = {
          ...place,
          email: `${randomUUID()}@example.com`,
          payment: 'bank-transfer',
          idempotencyKey: randomUUID(),
          expectedTotal: String(priceOf(product(turn)) + 1_700),
        };
        await visitor.act('/checkout', 'placeOrderAction', fields, 'What you ordered');
      },
    },
    {
      name: 'Product page, first view',
      target: 1.5,
      most: size - 20,
      run: (visitor, turn) => visitor.get(`/products/item-${turn + 21}`, nameOf(turn + 21)),
    },
    {
      name: 'Category, deep page, uncached',
      run: (visitor, turn) =>
        visitor.get(
          `/categories/range-${turn % CATEGORIES}?sort=price-low&page=${deepPage(turn, size / CATEGORIES)}&min=1`,
          '/products/item-',
        ),
    },
    {
      name: 'API: all products, deep page',
      run: (visitor, turn) => visitor.get(`/api/v1/products?sort=name&page=${deepPage(turn, size)}`, 'item-'),
    },
    ...Object.entries(adminLists).map(([name, [url, expected]]): Operation => ({
      name: `Admin: ${name}`,
      role: 'administrator',
      target: 1.5,
      run: (visitor) => visitor.get(`/admin${url}`, expected),
    })),
  ];
}
