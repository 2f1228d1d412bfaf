import { z } from 'zod';
import { catalogueProduct } from '@/domain/catalogue/schema';
import { orderStatuses } from '@/domain/orders/states';

// The schemas of the JSON API's responses. Tests check real responses against them. Fields may be added in any release.

const money = z.int().describe('Minor units of the currency');
const text = z.string();

export const problem = z
  .object({
    status: z.int(),
    code: text,
    detail: text,
    field: text.optional(),
    fields: z.record(text, text).optional(),
    total: money.optional().describe('The new total, when the address is in another price list'),
    currency: text.optional(),
  })
  .meta({ id: 'Problem' });

const line = z
  .object({
    id: z.uuid(),
    product: text,
    name: text,
    sku: text.nullable(),
    quantity: z.int(),
    unitPrice: money,
    options: z.record(text, z.union([text, z.number(), z.boolean(), z.array(text)])),
    description: z.array(z.object({ option: text, label: text, value: text, price: money })),
  })
  .meta({ id: 'Line' });

const changedValue = z.union([z.number(), text]).optional();
const change = z
  .object({
    code: z.enum([
      'product-unavailable',
      'out-of-stock',
      'choice-retired',
      'out-of-range',
      'option-added',
      'option-retired',
      'repriced',
      'renamed',
    ]),
    option: text.optional(),
    blocking: z.boolean(),
    from: changedValue,
    to: changedValue,
    message: text,
  })
  .meta({ id: 'Change' });

export const basket = z
  .object({
    currency: text,
    country: text.optional().describe('Present once one has been chosen'),
    subtotal: money,
    lines: z.array(line.extend({ changes: z.array(change) }).meta({ id: 'BasketLine' })),
    notices: z.array(text),
  })
  .meta({ id: 'Basket' });

export const taxLine = z
  .object({ name: text, percent: z.number(), tax: money, net: money.describe('What it is charged on') })
  .meta({ id: 'TaxLine' });

const sums = z.object({
  currency: text,
  subtotal: money,
  discount: money,
  delivery: money,
  tax: money,
  taxLines: z.array(taxLine),
  reverseCharge: z.boolean(),
  total: money,
});

export const totals = sums
  .extend({
    shippingMethod: text.nullable(),
    shippingMethods: z.array(z.object({ key: text, name: text, price: money })),
  })
  .meta({ id: 'Totals' });

export const order = sums
  .extend({
    number: text,
    status: z.enum(orderStatuses),
    language: text.describe('The language of its mail and invoices'),
    lines: z.array(line),
  })
  .meta({ id: 'Order' });

export const placed = z
  .object({
    number: text,
    token: text,
    subtotal: money,
    total: money,
    paymentUrl: text.optional(),
  })
  .meta({ id: 'PlacedOrder' });

const listCurrency = text
  .optional()
  .describe('Present when a price list applies, and then that of every amount');

const listed = z.object({ path: text, name: text, price: money.nullable(), lowestPrice: money.nullable() });

export const productList = z
  .object({ total: z.int(), currency: listCurrency, items: z.array(listed.extend({ soldOut: z.boolean() })) })
  .meta({ id: 'ProductList' });

const hit = listed.extend({
  type: text,
  typeName: text,
  url: text,
  snippet: z.array(z.object({ text, hit: z.boolean() })),
});

export const searchResults = z
  .object({ total: z.int(), currency: listCurrency, items: z.array(hit) })
  .meta({ id: 'SearchResults' });

export const product = catalogueProduct.meta({ id: 'Product' });

export const shownProduct = catalogueProduct.extend({ currency: listCurrency }).meta({ id: 'ShownProduct' });

export const upload = z
  .object({ id: z.uuid(), name: text, contentType: text, width: z.int(), height: z.int() })
  .meta({ id: 'Upload' });
