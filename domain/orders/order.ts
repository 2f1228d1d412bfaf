import type { Address } from '../addresses/address';
import { answersJson, shownValue, type Described } from '../customisations/customisation';
import type { Value } from '../customisations/option';
import type { DeliveryKind } from '../delivery/delivery';
import { pathIn } from '../languages/addresses';
import { languageOf } from '../languages/language';
import type { Legal } from '../legal/legal';
import type { Exchange } from '../price-lists/exchange';
import type { Layer } from '../products/picture';
import type { Closure } from '../shared/dates';
import type { MoneyFormat } from '../shared/money';
import { message, type Phrase } from '../shared/phrase';
import { pick } from '../shared/pick';
import { taxLines, type TaxLine } from '../tax/components';
import type { Breakdown, Charge } from '../tax/totals';
import type { Billing } from './buyer';
import type { BuyerWords } from './buyer-words';
import type { Invoice, InvoiceRow } from './invoices';
import type { OrderPriceList } from './order-price-list';
import { TEST_CARD, type Payment, type PaymentMethod, type Refund } from './payment';
import { isPaidOnHandover, type PaymentTerms } from './payment-terms';
import type { OrderStatus } from './states';
import type { Withdrawal } from './withdrawal';

/** A line exactly as it was bought, or as staff last amended it. */
export interface OrderLine extends Charge {
  id: string;
  contentId: number;
  /** The product's path when it was bought. */
  product: string;
  name: string;
  sku: string | null;
  quantity: number;
  unitPrice: number;
  /** Why it has no tax, if it has none. */
  untaxedReason: string | null;
  options: Record<string, Value>;
  description: Described[];
  /** Set if its buyer read another language than the shop's first. `asBuyerSaw` puts these in place. */
  buyerText?: Pick<OrderLine, 'name' | 'description'>;
  picture: Layer[];
  /** The ids of the shopper's pictures. */
  uploads: string[];
  /** Personalised or made to measure, so that it cannot be cancelled like stock goods. */
  madeToOrder: boolean;
  /** False for a ticket or a file. */
  delivered: boolean;
  /** The URL of its file, which opens once the order is paid. */
  fileUrl?: string;
  /** What it was before each amendment, the original first. */
  earlier: OrderLine[];
}

export interface Shipment {
  id: number;
  sentOn: string;
  carrier: string;
  tracking: string;
  trackingUrl: string;
  /** By line id. */
  quantities: Record<string, number>;
}

export interface OrderRefund extends Refund {
  /** The date at the shop. */
  madeOn: string;
  /** For a refund of lines: the rows of its credit note. */
  rows: InvoiceRow[] | null;
}

export interface Seller {
  name: string;
  address: string;
  email: string;
  taxNumber: string;
}

export interface Order extends Breakdown, MoneyFormat, Exchange, Billing {
  id: number;
  number: string;
  token: string;
  status: OrderStatus;
  /** Dates at the shop, as YYYY-MM-DD. */
  placedOn: string;
  today: string;
  timeZone: string;
  /** The language of its mail and invoices: the one that it was placed in, or the shop's first if that has been dropped. */
  language: string;
  /** The shop's languages and wordings today. */
  languages: string[];
  wordingsVersion: string | null;
  /** Empty once its customer's data has been erased. */
  email: string;
  phone: string;
  address: Address;
  /** The buyer accounts for the VAT on some or all of it. */
  reverseCharge: boolean;
  /** How the shopper chose to pay. Null when there was nothing to pay. */
  payment: PaymentMethod | null;
  /** Set for a plug-in's method. Read it through `paymentTermsOf`. */
  paymentTerms?: PaymentTerms | null;
  deliveryKind: DeliveryKind;
  deliveryName: string;
  deliveryNote: string;
  buyerWords?: BuyerWords | null;
  deliveryUntaxedReason: string | null;
  /** Null if it was placed at the shop's own prices. */
  priceList: OrderPriceList | null;
  discountCode: string | null;
  /** Set when its discount code was a percentage. */
  discountPercent: number | null;
  /** Whether it was brought from an earlier shop. */
  migrated: boolean;
  taxName: string;
  /** Working days to make it. They are counted from the day of payment, when `madeBy` is set. */
  leadDays: number | null;
  madeBy: string | null;
  /** The last day for its bank transfer to arrive, once the buyer has been reminded. */
  payBy: string | null;
  /** The version of the terms page that was in force when it was placed. */
  termsVersionId: number | null;
  termsTicked: boolean;
  downloadWaiver: boolean;
  lines: OrderLine[];
  payments: Payment[];
  refunds: OrderRefund[];
  shipments: Shipment[];
  invoices: Invoice[];
  withdrawals: Withdrawal[];
  /** The shop as it is today. */
  seller: Seller;
  /** In the order's language, as are the names of the legal pages. */
  bankDetails: string;
  daysToPay: number | null;
  closures: Closure[];
  legal: Legal;
  /** Why staff should look at it, or empty. Never shown to the shopper. */
  attention: string;
  /** Goes up with every entry in its history. */
  revision: number;
}

/** Without a token, the URL opens only for the signed-in user who owns the order. */
export function orderUrl({ number, token }: { number: string; token?: string }, subpage = ''): string {
  return `/orders/${encodeURIComponent(number)}${subpage}${token ? `?token=${token}` : ''}`;
}

/** An order's page in its own language, for a link that is followed from outside the shop. */
export function buyerOrderUrl(order: Order, subpage = ''): string {
  return pathIn(languageOf(order, order.language), orderUrl(order, subpage));
}

export function adminOrderUrl({ number }: { number: string }, subpage = ''): string {
  return `/admin${orderUrl({ number }, subpage)}`;
}

export function isOrderNumber(text: string): boolean {
  return /^[\w-]{1,40}$/.test(text);
}

/** The name of an order's delivery method, or undefined if nothing is delivered. */
export function deliveryOf({ deliveryKind, deliveryName }: Order): string | undefined {
  return deliveryKind === 'none' ? undefined : deliveryName;
}

export function addressHeading({ deliveryKind }: Pick<Order, 'deliveryKind'>): Phrase {
  return deliveryKind === 'post' ? message('order.deliveringTo') : message('order.billingAddress');
}

/** Whether its customer's data has been erased, which takes its private link away too. */
export function isErased({ token }: Pick<Order, 'token'>): boolean {
  return token === '';
}

export function canReopen({ status, invoices }: Order): boolean {
  return (status === 'cancelled' || status === 'expired') && invoices.length === 0;
}

/** An order that is paid for on handover is made before it is paid for. */
export function canStartUnpaid(order: Order): boolean {
  return order.status === 'awaiting-payment' && isPaidOnHandover(order);
}

/** A line's name, followed by its position if the order has another line of that name. */
export function lineName({ lines }: Order, line: OrderLine): Phrase {
  const hasTwin = lines.some((other) => other.id !== line.id && other.name === line.name);
  return hasTwin
    ? message('order.numberedLine', { name: line.name, position: lines.indexOf(line) + 1 })
    : line.name;
}

/** A line's choices, each as "Fabric: Velvet". */
export function describeChoices({ description }: OrderLine): Phrase[] {
  return description.map((choice) =>
    message('order.choice', { label: choice.label, value: shownValue(choice) }),
  );
}

/** Whether no real money has paid for it. */
export function isTestOrder({ payment, payments }: Order): boolean {
  return payment === TEST_CARD || payments.some(({ isTest }) => isTest);
}

/** How many of a line have still to be sent. */
export function unsent({ shipments }: Order, line: OrderLine): number {
  return line.delivered
    ? shipments.reduce((left, { quantities }) => left - (quantities[line.id] ?? 0), line.quantity)
    : 0;
}

/** How many of a line were left behind when its order was ended early. */
export function neverSent(order: Order, line: OrderLine): number {
  return order.status === 'shipped' && order.shipments.length > 0 ? unsent(order, line) : 0;
}

const summaryFields = [
  'number',
  'status',
  'language',
  'currency',
  'subtotal',
  'discount',
  'discountCode',
  'delivery',
  'tax',
  'total',
  'pricesIncludeTax',
  'reverseCharge',
  'madeBy',
  'shipments',
] satisfies (keyof Order)[];

const summaryLineFields = [
  'id',
  'product',
  'name',
  'sku',
  'quantity',
  'unitPrice',
  'discount',
  'taxPercent',
  'tax',
  'taxComponents',
  'options',
  'description',
  'madeToOrder',
  'fileUrl',
] satisfies (keyof OrderLine)[];

type OrderSummary = Pick<Order, (typeof summaryFields)[number]> & {
  taxLines: TaxLine[];
  lines: Pick<OrderLine, (typeof summaryLineFields)[number]>[];
};

/** An order as the API and the data export show it, without its token or anything meant for staff. */
export function orderSummary(order: Order, say?: (phrase: Phrase) => string): OrderSummary {
  return {
    ...pick(order, summaryFields),
    taxLines: taxLines(order.taxes, order.taxName),
    lines: order.lines.map((line) => ({
      ...pick(line, summaryLineFields),
      description: answersJson(line.description, say),
    })),
  };
}
