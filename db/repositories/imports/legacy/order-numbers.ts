import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { isOrderNumber } from '@/domain/orders/order';
import { lookup } from '@/domain/shared/lookup';
import { db, list, query, type Database } from '../../../client';
import { digest } from '../../../tokens';

/** Beyond this, the shop's own numbers will never reach an old one. */
const HIGHEST_NUMBER = 999_999_999;

/** Moves the shop's numbering past the old shop's, so that no new order can want an old number. */
export async function skipNumbersTo(highest: number): Promise<void> {
  await db().execute(
    sql`select setval('order_numbers', ${highest}) from order_numbers where last_value <= ${highest}`,
  );
}

export function numberReserved(id: string): number {
  return /^\d+$/.test(id) && Number(id) <= HIGHEST_NUMBER ? Number(id) : 0;
}

/** An order keeps its number, unless that is taken or could not be part of a URL. */
export async function numbersFor(tx: Database, fresh: LegacyOrder[]): Promise<(id: string) => string> {
  const spellings = (id: string): string[] =>
    [id, `L-${id.replace(/^#/, '')}`, `L-${digest(id).slice(0, 12)}`].filter(
      (each) => isOrderNumber(each) && each !== 'export',
    );
  const rows = await query<{ number: string }>(
    tx,
    sql`select number from orders where number = any(${list(
      fresh.flatMap(({ id }) => spellings(id)),
      'text',
    )})`,
  );
  const taken = new Set(rows.map(({ number }) => number));
  return lookup(
    fresh.map(({ id }) => {
      const number = spellings(id).find((each) => !taken.has(each)) ?? randomUUID();
      taken.add(number);
      return [id, number];
    }),
  );
}
