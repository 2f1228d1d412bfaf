import { createHash } from 'node:crypto';
import { numberReserved } from '@/db/repositories/imports/legacy/order-numbers';
import { linesOf, subtotalOf, type LegacyOrder } from '@/domain/imports/legacy/legacy-order';
import { decimalMarkOf } from '@/domain/shared/parse-money';
import { plural } from '@/domain/shared/plural';
import { ok, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { consensusOf, dayFirstIn } from '../table/read-date';
import { quote, refuse } from '../validation/refuse';
import type { Source } from './open-source';
import { readOrder, readStatus, type OrderFormat } from './read-order';

const MAX_FAULTS = 1_000;
const MAX_NAMED = 20;

/** Copies a string. In V8, a substring would otherwise keep the whole chunk that it was cut from in memory. */
export function copyString(text: string): string {
  return Buffer.from(text).toString();
}

/** Works out the source's decimal mark and date order from its own cells. */
export async function detectConventions(source: Source): Promise<Pick<OrderFormat, 'mark' | 'dayFirst'>> {
  const marks = new Set<OrderFormat['mark']>();
  const dateOrders = new Set<boolean | undefined>();
  for await (const row of source.rows()) {
    if (!row.ok) continue;
    marks.add(decimalMarkOf(row.value.cells.total ?? ''));
    dateOrders.add(dayFirstIn(row.value.cells.created_at ?? ''));
  }
  return { mark: consensusOf(marks), dayFirst: consensusOf(dateOrders) };
}

interface Survey {
  orders: number;
  highestNumber: number;
  warnings: string[];
}

/** Everything in the source that the migration had to make an assumption about. */
interface Assumptions {
  /** Rows that repeat an earlier one exactly. */
  repeats: number;
  withoutEmail: number;
  statuses: Set<string>;
  keys: Set<string>;
  /** How many orders seem to have their lines in pence and their total in pounds. */
  inMinorUnits: number;
  firstInMinorUnits?: string;
}

function noteAssumptions(assumptions: Assumptions, order: LegacyOrder, status?: string): void {
  const add = (texts: Set<string>, text: string): void => {
    if (texts.size <= MAX_NAMED) texts.add(copyString(text));
  };
  if (!order.email) assumptions.withoutEmail += 1;
  if (status && !readStatus(status)) add(assumptions.statuses, status);
  for (const { unread = [] } of linesOf(order)) for (const key of unread) add(assumptions.keys, key);
  // The factor is 50 and not 100, because delivery may be half of the total.
  if (order.total > 0 && subtotalOf(linesOf(order)) >= 50 * order.total) {
    assumptions.inMinorUnits += 1;
    assumptions.firstInMinorUnits ??= copyString(order.id);
  }
}

function quoteAll(texts: Set<string>): string {
  return [...texts].slice(0, MAX_NAMED).map(quote).join(', ') + (texts.size > MAX_NAMED ? ' and more' : '');
}

function describeMinorUnits({ inMinorUnits, firstInMinorUnits = '' }: Assumptions): string {
  return `The lines come to many times the total in ${plural(inMinorUnits, 'order')}, such as ${quote(firstInMinorUnits)}. If carts are in minor units, give a map with "minor_units": "cart"`;
}

function warningsOf(assumptions: Assumptions, { unread }: Source): string[] {
  const { repeats, withoutEmail, statuses, keys, inMinorUnits } = assumptions;
  return [
    inMinorUnits > 0 && `${describeMinorUnits(assumptions)}.`,
    statuses.size > 0 && `Orders with these statuses are taken as paid and shipped: ${quoteAll(statuses)}.`,
    unread.size > 0 && `These columns are not read, unless a map names them: ${quoteAll(unread)}.`,
    keys.size > 0 &&
      `These keys of lines are not read, unless a map names one as "customisations": ${quoteAll(keys)}.`,
    repeats > 0 && `${plural(repeats, 'row')} repeated another exactly, and counted once.`,
    withoutEmail > 0 &&
      `${plural(withoutEmail, 'order')} had no usable e-mail address, and can join no account.`,
  ].filter((warning) => warning !== false);
}

/** Reads every row before any is written, so that a faulty source changes nothing. */
export async function survey(source: Source, format: OrderFormat): Promise<Result<Survey>> {
  const assumptions: Assumptions = {
    repeats: 0,
    withoutEmail: 0,
    statuses: new Set(),
    keys: new Set(),
    inMinorUnits: 0,
  };
  let highestNumber = 0;
  const faults: string[] = [];
  const seen = new Map<string, string>();
  for await (const row of source.rows()) {
    const order = row.ok ? readOrder(row.value, format) : row;
    if (!order.ok) {
      faults.push(...inEnglish(order.problem.detail).split('\n'));
      if (faults.length >= MAX_FAULTS) break;
    }
    if (!order.ok || !row.ok) continue;
    const id = copyString(order.value.id);
    const hash = createHash('md5').update(JSON.stringify(order.value)).digest('base64');
    if (seen.get(id) === hash) assumptions.repeats += 1;
    else if (seen.has(id))
      faults.push(
        `Row ${row.value.number}: The id ${quote(order.value.id)} is also that of another, different order`,
      );
    else {
      seen.set(id, hash);
      noteAssumptions(assumptions, order.value, row.value.cells.status);
      highestNumber = Math.max(highestNumber, numberReserved(order.value.id));
    }
  }
  // One or two orders may really have been almost free.
  if (assumptions.inMinorUnits > Math.max(2, seen.size / 2)) faults.push(describeMinorUnits(assumptions));
  return faults.length > 0
    ? refuse(faults)
    : ok({ orders: seen.size, highestNumber, warnings: warningsOf(assumptions, source) });
}
