import { z } from 'zod';
import { orderStatuses } from '@/domain/orders/states';

// The schemas of the JSON API's responses. The browser suite checks real responses against them. Fields may be added in any release.

const money = z.int().describe('Minor units of the currency');
const text = z.string();

export const problem = z.looseObject({
  status: z.int(),
  code: text,
  detail: text,
  field: text.optional(),
  fields: z.record(text, text).optional(),
});

const line = z.looseObject({
  id: z.uuid(),
  product: text,
  name: text,
  sku: text.nullable(),
  quantity: z.int(),
  unitPrice: money,
  options: z.record(text, z.union([text, z.number(), z.boolean(), z.array(text)])),
  description: z.array(z.looseObject({ option: text, label: text, value: text, price: money })),
});

const changedValue = z.union([z.number(), text]).optional();
const change = z.looseObject({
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
});

export const basket = z.looseObject({
  currency: text,
  subtotal: money,
  lines: z.array(line.extend({ changes: z.array(change) })),
  notices: z.array(text),
});

const sums = z.looseObject({
  currency: text,
  subtotal: money,
  discount: money,
  delivery: money,
  tax: money,
  total: money,
});

export const totals = sums.extend({
  shippingMethod: text.nullable(),
  shippingMethods: z.array(z.looseObject({ key: text, name: text, price: money })),
});

export const order = sums.extend({ number: text, status: z.enum(orderStatuses), lines: z.array(line) });

export const placed = z.looseObject({
  number: text,
  token: text,
  subtotal: money,
  total: money,
  paymentUrl: text.optional(),
});

export const listing = z.looseObject({
  total: z.int(),
  items: z.array(
    z.looseObject({ path: text, name: text, price: money.nullable(), lowestPrice: money.nullable() }),
  ),
});

export const upload = z.looseObject({
  id: z.uuid(),
  name: text,
  contentType: text,
  width: z.int(),
  height: z.int(),
});
export const filedMail = z.looseObject({ ticket: z.int().nullable(), created: z.boolean() });
