import type { Address } from '../../addresses/address';
import type { OrderStatus } from '../../orders/states';
import { allocate, sumOf } from '../../shared/money';
import type { Result } from '../../shared/result';
import type { LegacyLine } from './read-cart';

/** One row of an earlier shop's orders, read and checked. */
export interface LegacyOrder {
  id: string;
  /** Empty if the order had no valid e-mail address. */
  email: string;
  address: Address;
  paymentType: string;
  /** An ISO instant. */
  placedAt: string;
  status: OrderStatus;
  saved: boolean;
  total: number;
  cart: string;
  lines: Result<LegacyLine[]>;
}

export function linesOf({ lines }: Pick<LegacyOrder, 'lines'>): LegacyLine[] {
  return lines.ok ? lines.value : [];
}

export function subtotalOf(lines: LegacyLine[]): number {
  return sumOf(lines, ({ price, quantity }) => price * quantity);
}

/**
 * The total that was paid never changes. If it exceeds the lines, the difference counts as delivery. If it falls
 * short, the difference counts as a discount, and `shares` divides that among the lines.
 */
export function splitTotal(
  lines: LegacyLine[],
  total: number,
): { subtotal: number; delivery: number; discount: number; shares: number[] } {
  const subtotal = subtotalOf(lines);
  const discount = Math.max(0, subtotal - total);
  return {
    subtotal,
    discount,
    delivery: Math.max(0, total - subtotal),
    shares: allocate(
      discount,
      lines.map(({ price, quantity }) => price * quantity),
    ),
  };
}

/** Counts and sums that are taken of both the source and the shop, to reconcile a migration. */
export interface Tally {
  orders: number;
  lines: number;
  lineMoney: number;
  money: number;
}

export const NO_TALLY: Tally = { orders: 0, lines: 0, lineMoney: 0, money: 0 };

export function addTallies(a: Tally, b: Tally): Tally {
  return {
    orders: a.orders + b.orders,
    lines: a.lines + b.lines,
    lineMoney: a.lineMoney + b.lineMoney,
    money: a.money + b.money,
  };
}

export function tallyOf(order: LegacyOrder): Tally {
  return {
    orders: 1,
    lines: linesOf(order).length,
    lineMoney: subtotalOf(linesOf(order)),
    money: order.total,
  };
}
