import { createHash } from 'node:crypto';
import { numberReserved } from '@/db/repositories/imports/legacy/save-orders';
import { linesOf, subtotalOf, type LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { decimalMarkOf } from '@/domain/shared/parse-money';
import { plural } from '@/domain/shared/plural';
import { ok, type Result } from '@/domain/shared/result';
import { agreed, dayFirstIn } from '../table/read-date';
import { quote, refuse } from '../validation/refuse';
import type { Source } from './open-source';
import { readOrder, readStatus, type OrderFormat } from './read-order';

const MOST_FAULTS = 1_000;
const MOST_NAMED = 20;

/** A copy of a string, which lets go of the large one that it was cut from. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

/** What the source's own cells prove of how it writes numbers and dates. */
export async function findSpelling(source: Source): Promise<Pick<OrderFormat, 'mark' | 'dayFirst'>> {
  const [marks, orders] = [new Set<OrderFormat['mark']>(), new Set<boolean | undefined>()];
  for await (const row of source.rows()) {
    if (!row.ok) continue;
    marks.add(decimalMarkOf(row.value.cells.total ?? ''));
    orders.add(dayFirstIn(row.value.cells.created_at ?? ''));
  }
  return { mark: agreed(marks), dayFirst: agreed(orders) };
}

interface Survey {
  orders: number;
  highestNumber: number;
  warnings: string[];
}

/** What a source has that was settled by an assumption. */
interface Doubts {
  /** Rows that repeat an earlier one exactly. */
  repeats: number;
  withoutEmail: number;
  statuses: Set<string>;
  keys: Set<string>;
  /** Orders whose lines seem to be in pence, and their total in pounds. */
  hundredfold: number;
  firstHundredfold?: string;
}

function note(doubts: Doubts, order: LegacyOrder, status?: string): void {
  const add = (texts: Set<string>, text: string): unknown =>
    texts.size <= MOST_NAMED && texts.add(detached(text));
  doubts.withoutEmail += Number(!order.email);
  if (status && !readStatus(status)) add(doubts.statuses, status);
  for (const { unread = [] } of linesOf(order)) for (const key of unread) add(doubts.keys, key);
  // Delivery may be half of the total.
  if (order.total > 0 && subtotalOf(linesOf(order)) >= 50 * order.total) {
    doubts.hundredfold += 1;
    doubts.firstHundredfold ??= detached(order.id);
  }
}

function named(texts: Set<string>): string {
  return [...texts].slice(0, MOST_NAMED).map(quote).join(', ') + (texts.size > MOST_NAMED ? ' and more' : '');
}

function describeHundredfold({ hundredfold, firstHundredfold = '' }: Doubts): string {
  return `The lines come to many times the total in ${plural(hundredfold, 'order')}, such as ${quote(firstHundredfold)}. If carts are in minor units, give a map with "minor_units": "cart"`;
}

function warningsOf(doubts: Doubts, { unread }: Source): string[] {
  const { repeats, withoutEmail, statuses, keys, hundredfold } = doubts;
  return [
    hundredfold > 0 && `${describeHundredfold(doubts)}.`,
    statuses.size > 0 && `Orders with these statuses are taken as paid and shipped: ${named(statuses)}.`,
    unread.size > 0 && `These columns are not read, unless a map names them: ${named(unread)}.`,
    keys.size > 0 &&
      `These keys of lines are not read, unless a map names one as "customisations": ${named(keys)}.`,
    repeats > 0 && `${plural(repeats, 'row')} repeated another exactly, and counted once.`,
    withoutEmail > 0 &&
      `${plural(withoutEmail, 'order')} had no usable e-mail address, and can join no account.`,
  ].filter((warning) => warning !== false);
}

/** Reads every row before any is written, so that a faulty source changes nothing. */
export async function survey(source: Source, format: OrderFormat): Promise<Result<Survey>> {
  const doubts: Doubts = {
    repeats: 0,
    withoutEmail: 0,
    statuses: new Set(),
    keys: new Set(),
    hundredfold: 0,
  };
  let highestNumber = 0;
  const faults: string[] = [];
  const seen = new Map<string, string>();
  for await (const row of source.rows()) {
    const order = row.ok ? readOrder(row.value, format) : row;
    if (!order.ok && faults.push(...order.problem.detail.split('\n')) >= MOST_FAULTS) break;
    if (!order.ok || !row.ok) continue;
    const [id, content] = [
      detached(order.value.id),
      createHash('md5').update(JSON.stringify(order.value)).digest('base64'),
    ];
    if (seen.get(id) === content) doubts.repeats += 1;
    else if (seen.has(id))
      faults.push(
        `Row ${row.value.number}: The id ${quote(order.value.id)} is also that of another, different order`,
      );
    else {
      seen.set(id, content);
      note(doubts, order.value, row.value.cells.status);
      highestNumber = Math.max(highestNumber, numberReserved(order.value.id));
    }
  }
  // One or two may really have been given away.
  if (doubts.hundredfold > Math.max(2, seen.size / 2)) faults.push(describeHundredfold(doubts));
  return faults.length > 0
    ? refuse(faults)
    : ok({ orders: seen.size, highestNumber, warnings: warningsOf(doubts, source) });
}
