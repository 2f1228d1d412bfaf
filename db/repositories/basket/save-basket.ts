import { isDeepStrictEqual } from 'node:util';
import { sql, type SQL } from 'drizzle-orm';
import { productOf, type Basket } from '@/domain/basket/basket';
import { db, json, list, type Database } from '../../client';
import { together, upsertRows } from '../../rows';
import { basketChoices, basketLines } from '../../schema/basket';
import { toChoiceRow } from './choice-rows';
import { claimBasket, type Shopper, type Revision } from './shopper';

type Rows<Row> = Map<string, Row>;

function lineRows(basket: Basket, basketId: number): Rows<typeof basketLines.$inferInsert> {
  const list = basket.context.priceList;
  const pricedIn = {
    priceList: list?.key ?? null,
    currency: list?.currency ?? null,
    shopCurrency: list?.shopCurrency ?? basket.context.currency,
  };
  return new Map(
    basket.lines.map(({ customisations: _rows, seenAs: _seenAs, shopBasePrice = null, ...line }) => [
      line.id,
      { ...line, basketId, shopBasePrice, ...pricedIn },
    ]),
  );
}

function choiceRows(basket: Basket): Rows<typeof basketChoices.$inferInsert> {
  const rows = basket.lines.flatMap((line) =>
    line.customisations.map((chosen) => ({
      ...toChoiceRow(chosen, productOf(basket, line)),
      lineId: line.id,
    })),
  );
  return new Map(rows.map((row) => [`${row.lineId} ${row.optionId} ${row.valueId}`, row]));
}

function difference<Row>(
  before: Rows<Row>,
  after: Rows<Row>,
  isStale: (row: Row) => boolean,
): { written: Row[]; deleted: Row[] } {
  return {
    written: [...after]
      .filter(([key, row]) => isStale(row) || !isDeepStrictEqual(row, before.get(key)))
      .map(([, row]) => row),
    deleted: [...before].filter(([key]) => !after.has(key)).map(([, row]) => row),
  };
}

/** Writes for only the rows that differ between two states of a basket. They do nothing unless `condition` is true. */
function writesFor(basketId: number, before: Basket, after: Basket, condition: SQL): Record<string, SQL> {
  // A line that was restated in another price list as it was loaded still has its old prices in the database.
  const restated = new Set(before.lines.filter(({ seenAs }) => seenAs).map(({ id }) => id));
  const lines = difference(lineRows(before, basketId), lineRows(after, basketId), ({ id }) =>
    restated.has(id),
  );
  const choices = difference(choiceRows(before), choiceRows(after), ({ lineId }) => restated.has(lineId));
  const writes: Record<string, SQL> = {};

  if (lines.written.length > 0)
    writes.saved_lines = upsertRows(basketLines, ['id'], lines.written, condition);
  if (lines.deleted.length > 0) {
    const ids = lines.deleted.map(({ id }) => id);
    writes.deleted_lines = sql`delete from basket_lines where ${condition} and id = any(${list(ids, 'uuid')})`;
  }
  if (choices.written.length > 0) {
    writes.saved_choices = upsertRows(
      basketChoices,
      ['lineId', 'optionId', 'valueId'],
      choices.written,
      condition,
    );
  }
  if (choices.deleted.length > 0) {
    writes.deleted_choices = sql`
      delete from basket_choices
      using jsonb_to_recordset(${json(choices.deleted)}) as gone("lineId" uuid, "optionId" int, "valueId" int)
      where ${condition} and line_id = gone."lineId" and option_id = gone."optionId" and value_id is not distinct from gone."valueId"`;
  }
  return writes;
}

/** Saves a basket that the caller has locked, in one statement. */
export async function saveBasket(
  tx: Database,
  basketId: number,
  before: Basket,
  after: Basket,
): Promise<void> {
  const writes = writesFor(basketId, before, after, sql`true`);
  if (Object.keys(writes).length > 0) await tx.execute(together(writes));
}

/** Saves a basket in one statement, without a transaction. Returns false, and saves nothing, if it has changed since it was read. */
export async function saveIfUnchanged(
  shopper: Shopper,
  revision: Revision,
  before: Basket,
  after: Basket,
): Promise<boolean> {
  const writes = {
    claimed_basket: claimBasket(shopper, revision),
    ...writesFor(revision.id, before, after, sql`exists (select from claimed_basket)`),
  };
  const claimed = await db().execute(together(writes, sql`select id from claimed_basket`));
  return claimed.length > 0;
}
