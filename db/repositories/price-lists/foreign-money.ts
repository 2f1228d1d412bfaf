import { sql, type SQL } from 'drizzle-orm';
import type { Exchange } from '@/domain/price-lists/exchange';

/** Money that moved for one order, in a currency that is not the shop's. */
export type ForeignMoney = Exchange & { amount: number; payments: number };

/** A subquery for the shop's `CurrencyHistory` as JSON, which saves its caller a round trip. */
export const currencyHistoryJson = sql`(select json_build_object('currency', currency, 'currencyChanges', currency_changes) from shop)`;

/**
 * The aggregate that gives a `ForeignMoney` as JSON. Its query joins `movements`, which has an `amount` and a count of
 * `payments`, to `orders`, and groups by the order. SQL adds up one currency at a time, and `inTodaysCurrency` converts.
 */
export const foreignMoneyJson: SQL = sql`json_build_object('amount', sum(movements.amount), 'payments', sum(movements.payments),
  'currency', orders.currency, 'shopCurrency', coalesce(orders.shop_currency, orders.currency), 'rate', orders.rate)`;

/** What follows `from` in such a query. A payment that arrived in the wrong currency never counts. */
export const foreignMovements = sql`movements join orders on orders.id = movements.order_id and orders.currency = movements.currency
  where movements.currency <> (select currency from shop)`;
