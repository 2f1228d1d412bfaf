import type { Value } from '../catalogue/product';
import type { MoneyFormat } from '../money';
import type { Described } from '../options/customisation';
import type { Layer } from '../options/picture';
import type { Address } from './address';
import type { Totals } from './totals';

export const orderStatusLabels = {
  'awaiting-payment': 'Awaiting payment',
  paid: 'Paid',
} as const;

export type OrderStatus = keyof typeof orderStatusLabels;

/** A line exactly as it was bought. */
export interface OrderLine {
  id: string;
  /** The product's path when it was bought. */
  product: string;
  name: string;
  sku: string | null;
  quantity: number;
  unitPrice: number;
  options: Record<string, Value>;
  description: Described[];
  picture: Layer[];
  /** Where its file is, once the order is paid. */
  fileUrl?: string;
}

export interface Order extends Totals, MoneyFormat {
  number: string;
  token: string;
  status: OrderStatus;
  /** The date at the shop, as YYYY-MM-DD. */
  placedOn: string;
  email: string;
  address: Address;
  deliveryName: string;
  lines: OrderLine[];
}

/** With no token, the address opens only for the order's owner. */
export function orderUrl({ number, token }: { number: string; token?: string }, subpage = ''): string {
  return `/orders/${encodeURIComponent(number)}${subpage}${token ? `?token=${token}` : ''}`;
}

export function isOrderNumber(text: string): boolean {
  return /^[\w-]{1,40}$/.test(text);
}
