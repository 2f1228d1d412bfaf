import { sql, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { Database } from '../../client';
import { loadLines } from '../basket/load-basket';
import { isCurrentLine } from './load-orders';

/**
 * Loads the lines of the matching `orders` as a basket, with today's products. `uploadIds` are further uploads
 * that the lines may be changed to use.
 */
export function loadOrderLines(
  database: Database,
  which: SQL,
  viewer?: number,
  uploadIds?: SQL,
): Promise<Basket> {
  const lines = sql`
    select order_lines.*, false as removed from order_lines join orders on orders.id = order_id
    where ${which} and ${isCurrentLine()}`;
  return loadLines(database, { lines, choices: 'order_choices', viewer, uploadIds });
}
