import { z } from 'zod';
import { orderStatuses } from '@/domain/orders/states';
import { instantText, pageOf, updated } from '../../admin/pages';
import { taxLine } from '../../answers';

const text = z.string();
const money = z.int().describe('Minor units of the currency');
const day = z.iso.date();

const address = z
  .object({
    name: text,
    line1: text,
    line2: text.optional(),
    city: text,
    region: text.optional(),
    postcode: text,
    country: text,
  })
  .meta({ id: 'OrderAddress' });

const shipment = z
  .object({
    id: z.int(),
    sentOn: day,
    carrier: text,
    tracking: text,
    trackingUrl: text,
    quantities: z.record(text, z.int()).describe('By line id'),
  })
  .meta({ id: 'Shipment' });

const choice = z.object({ option: text, label: text, value: text });

const workLine = z
  .object({
    id: z.uuid().describe('A correction gives the line a new id'),
    product: text,
    name: text,
    sku: text.nullable(),
    quantity: z.int(),
    toSend: z.int().describe('How many have been neither sent nor refunded'),
    madeToOrder: z.boolean(),
    options: z.record(text, z.union([text, z.number(), z.boolean(), z.array(text)])),
    description: z.array(choice),
    calculations: z.record(text, z.number()),
  })
  .meta({ id: 'WorkLine' });

const workOrder = z
  .object({
    number: text,
    status: z.enum(orderStatuses),
    revision: z.int().describe('Goes up with every entry in its history'),
    language: text.describe('The language of its mail and invoices, such as en-GB or de'),
    placedOn: day,
    madeBy: day.nullable(),
    email: text.describe('Empty once its customer has been erased'),
    phone: text,
    address,
    deliveryKind: text,
    deliveryName: text,
    needsAttention: z.boolean(),
    lines: z.array(workLine),
    shipments: z.array(shipment),
  })
  .meta({ id: 'WorkOrder', description: 'An order with no money in it, for a key without orders:read.' });

const line = workLine
  .extend({
    description: z.array(choice.extend({ price: money })),
    unitPrice: money,
    discount: money,
    taxPercent: z.number(),
    tax: money,
    taxComponents: z
      .array(taxLine.omit({ net: true }))
      .optional()
      .describe('Its taxes, if it has several or a named one'),
    fileUrl: text.optional(),
  })
  .meta({ id: 'AdminOrderLine' });

const payment = z
  .object({
    id: z.uuid(),
    method: text,
    status: z.enum(['open', 'processing', 'paid', 'failed', 'expired']),
    amount: money,
    currency: text,
    reference: text.nullable().describe('The provider’s id for it'),
    isTest: z.boolean(),
    dispute: text.nullable(),
    createdAt: instantText,
  })
  .meta({ id: 'Payment' });

const refund = z
  .object({
    id: z.uuid(),
    paymentId: z.uuid(),
    status: z.enum(['pending', 'succeeded', 'failed']),
    amount: money,
    reason: text,
    madeOn: day,
  })
  .meta({ id: 'Refund' });

const invoice = z
  .object({ number: text, kind: z.enum(['invoice', 'credit-note']), issuedOn: day, total: money })
  .meta({ id: 'Invoice' });

export const adminOrder = workOrder
  .extend({
    lines: z.array(line),
    company: text,
    vatNumber: text,
    billingAddress: address.nullable(),
    attention: text.describe('Why staff should look at it, or empty'),
    currency: text.describe('Of every amount in the order, and of any amount that is sent for it'),
    shopCurrency: text.describe('The shop’s own currency when the order was placed'),
    rate: z
      .number()
      .describe('Whole units of the order’s currency for one of the shop’s, when it was placed'),
    priceList: text.nullable().describe('The key of the price list that it was placed in'),
    pricesIncludeTax: z.boolean(),
    subtotal: money,
    discount: money,
    discountCode: text.nullable(),
    delivery: money,
    tax: money,
    taxLines: z.array(taxLine),
    reverseCharge: z.boolean(),
    total: money,
    paid: money,
    refunded: money,
    balance: money.describe('All that remains to pay. Below zero, the shop owes the buyer'),
    dueNow: money.describe('The part of the balance that is due now'),
    payment: text.nullable().describe('How the buyer chose to pay'),
    payments: z.array(payment),
    refunds: z.array(refund),
    invoices: z.array(invoice),
    withdrawals: z.array(z.object({ name: text, items: text, receivedAt: text })),
  })
  .meta({ id: 'AdminOrder' });

/** The answer of a route that the workshop may use too. */
export const eitherOrder = z.union([adminOrder, workOrder]);

export const orderPage = pageOf(
  z.union([
    adminOrder.extend(updated).meta({ id: 'ListedOrder', description: 'An AdminOrder with its updatedAt.' }),
    workOrder.extend(updated).meta({ id: 'ListedWorkOrder', description: 'A WorkOrder with its updatedAt.' }),
  ]),
  'OrderPage',
);

export const orderHistory = pageOf(
  z
    .object({
      id: z.int(),
      summary: text,
      by: text.nullable().describe('The member of staff or the API key'),
      createdAt: instantText,
    })
    .meta({ id: 'OrderHistoryEntry' }),
  'OrderHistory',
);
