import { CartConverter } from '@/db/repositories/imports/legacy/converter';
import { skipNumbersTo } from '@/db/repositories/imports/legacy/order-numbers';
import { refreshOrderStatistics } from '@/db/repositories/imports/legacy/save-orders';
import { contextOf, getShop } from '@/db/repositories/settings/settings';
import {
  addTallies,
  NO_TALLY,
  tallyOf,
  type LegacyOrder,
  type Tally,
} from '@/domain/imports/legacy/legacy-order';
import { ok, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import type { ColumnMap } from '../table/column-map';
import { openSource, type Source } from './open-source';
import { readOrder, type OrderFormat } from './read-order';
import { saveLegacyOrders } from './save-batch';
import { readSettings } from './settings';
import { copyString, detectConventions, survey } from './survey';

const BATCH_SIZE = 500;
const REFRESH_STATISTICS_AT = [1_000, 5_000, 25_000];

export interface MigrationReport {
  dryRun: boolean;
  orders: number;
  created: number;
  /** How many of the source's orders are waiting in the review queue. */
  needsReview: number;
  /** What the source has, what the shop has under the same ids, and whether they agree. */
  reconciliation: { in: Tally; out: Tally; balanced: boolean };
  warnings: string[];
}

interface MigrationOptions {
  map?: ColumnMap;
  dryRun?: boolean;
  onProgress?: (done: number, total: number) => unknown;
}

/**
 * If the source has gained a fault since it was surveyed, the last thing yielded is a failure. The batches before it
 * stay saved.
 */
async function* batchesIn(source: Source, format: OrderFormat): AsyncGenerator<Result<LegacyOrder[]>> {
  let batch: LegacyOrder[] = [];
  const seen = new Set<string>();
  for await (const row of source.rows()) {
    const order = row.ok ? readOrder(row.value, format) : row;
    if (!order.ok) {
      yield order;
      return;
    }
    const id = copyString(order.value.id);
    if (seen.has(id)) continue;
    seen.add(id);
    batch.push(order.value);
    if (batch.length < BATCH_SIZE) continue;
    yield ok(batch);
    batch = [];
  }
  if (batch.length > 0) yield ok(batch);
}

/**
 * Migrates an earlier shop's orders, with one transaction for each batch. A second run continues where the first
 * stopped.
 */
export async function migrateCarts(
  from: string,
  { map = {}, dryRun = false, onProgress }: MigrationOptions = {},
): Promise<Result<MigrationReport>> {
  const settings = readSettings(map);
  if (!settings.ok) return settings;
  const source = await openSource(from, settings.value);
  if (!source.ok) return source;
  const shop = await getShop();
  const { currency, timeZone, country } = shop;
  const conventions = await detectConventions(source.value);
  const format = {
    ...settings.value,
    currency,
    timeZone,
    country,
    mark: conventions.mark,
    dayFirst: settings.value.dayFirst ?? conventions.dayFirst,
  };
  const surveyed = await survey(source.value, format);
  if (!surveyed.ok) return surveyed;
  const { highestNumber, warnings } = surveyed.value;
  if (!dryRun) await skipNumbersTo(highestNumber);

  const context = contextOf(shop);
  const converter = new CartConverter(context);
  const totals = { created: 0, needsReview: 0, in: NO_TALLY, out: NO_TALLY };
  for await (const batch of batchesIn(source.value, format)) {
    if (!batch.ok) return batch;
    // A dry run rolls back each batch with its stand-ins, so the converter's cache cannot be reused.
    const saved = await saveLegacyOrders(batch.value, dryRun ? new CartConverter(context) : converter, {
      currency,
      dryRun,
      prefix: format.prefix,
    });
    if (!saved.ok) return saved;
    totals.created += saved.value.created;
    totals.needsReview += saved.value.needsReview;
    totals.in = batch.value.map(tallyOf).reduce(addTallies, totals.in);
    totals.out = addTallies(totals.out, saved.value.stored);
    if (!dryRun && REFRESH_STATISTICS_AT.includes(totals.created)) await refreshOrderStatistics();
    await onProgress?.(totals.in.orders, surveyed.value.orders);
  }

  const { created, needsReview, ...tallies } = totals;
  return ok({
    dryRun,
    orders: tallies.in.orders,
    created,
    needsReview,
    reconciliation: { ...tallies, balanced: same(tallies.in, tallies.out) },
    warnings: [...source.value.warnings, ...warnings],
  });
}
