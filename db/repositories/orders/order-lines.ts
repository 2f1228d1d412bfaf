import { sql, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { StoredBasket } from '@/domain/basket/basket-in-price-list';
import type { Database } from '../../client';
import { loadLines, loadStoredLines } from '../basket/load-basket';
import type { Viewer } from '../content/visibility';
import { isCurrentLine } from './load-orders';

function linesOfOrders(which: SQL): { lines: SQL; choices: 'order_choices' } {
  const lines = sql`
    select order_lines.*, false as removed, coalesce(orders.shop_currency, orders.currency) as shop_currency
    from order_lines join orders on orders.id = order_id
    where ${which} and ${isCurrentLine()}`;
  return { lines, choices: 'order_choices' };
}

/**
 * Loads the lines of the matching `orders` as they were bought, with today's products in no price list yet. `uploadIds`
 * are further uploads that the lines may be changed to use.
 */
export function loadOrderLines(
  database: Database,
  which: SQL,
  viewer?: number,
  uploadIds?: SQL,
): Promise<StoredBasket> {
  return loadStoredLines(database, { ...linesOfOrders(which), viewer, uploadIds });
}

/** Loads the same lines for someone to buy again, in their price list. `buyer` is from `buyerJson`. */
export function loadOrderLinesFor(
  database: Database,
  which: SQL,
  buyer: SQL,
  viewer?: Viewer,
  language?: string,
): Promise<Basket> {
  return loadLines(database, { ...linesOfOrders(which), asBuyerSaw: true, viewer, buyer, language });
}
