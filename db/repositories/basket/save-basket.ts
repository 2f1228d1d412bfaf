import { isDeepStrictEqual } from 'node:util';
import { sql, type SQL } from 'drizzle-orm';
import { productOf, type Basket } from '@/domain/basket/basket';
import { db, json, list, query, type Database } from '../../client';
import { together, upsertRows } from '../../rows';
import { basketChoices, basketLines } from '../../schema/basket';
import { toChoiceRow } from './choice-rows';
import { claimBasket, type Shopper, type Stamp } from './shopper';

type Rows<Row> = Map<string, Row>;

function lineRows(basket: Basket, basketId: number): Rows<typeof basketLines.$inferInsert> {
  return new Map(basket.lines.map(({ customisations: _rows, ...line }) => [line.id, { ...line, basketId }]));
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

function difference<Row>(before: Rows<Row>, after: Rows<Row>): { written: Row[]; deleted: Row[] } {
  return {
    written: [...after]
      .filter(([key, row]) => !isDeepStrictEqual(row, before.get(key)))
      .map(([, row]) => row),
    deleted: [...before].filter(([key]) => !after.has(key)).map(([, row]) => row),
  };
}

/** The writes for only the rows that differ between two states of a basket. They do nothing unless `when` holds. */
function writesFor(basketId: number, before: Basket, after: Basket, when: SQL): SQL[] {
  const lines = difference(lineRows(before, basketId), lineRows(after, basketId));
  const choices = difference(choiceRows(before), choiceRows(after));
  const writes: SQL[] = [];

  if (lines.written.length > 0) writes.push(upsertRows(basketLines, ['id'], lines.written, when));
  if (lines.deleted.length > 0) {
    writes.push(
      sql`delete from basket_lines where ${when} and id = any(${list(
        lines.deleted.map(({ id }) => id),
        'uuid',
      )})`,
    );
  }
  if (choices.written.length > 0)
    writes.push(upsertRows(basketChoices, ['lineId', 'optionId', 'valueId'], choices.written, when));
  if (choices.deleted.length > 0) {
    writes.push(sql`
      delete from basket_choices
      using jsonb_to_recordset(${json(choices.deleted)}) as gone("lineId" uuid, "optionId" int, "valueId" int)
      where ${when} and line_id = gone."lineId" and option_id = gone."optionId" and value_id is not distinct from gone."valueId"`);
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
  if (writes.length > 0) await tx.execute(together(writes));
}

/** Saves a basket in one statement and with no transaction, unless another writer has been there since it was read. Says whether it did. */
export async function saveIfUnchanged(
  shopper: Shopper,
  stamp: Stamp,
  before: Basket,
  after: Basket,
): Promise<boolean> {
  const writes = writesFor(stamp.id, before, after, sql`exists (select from step0)`);
  return (
    (await query(db(), together([claimBasket(shopper, stamp), ...writes], sql`select id from step0`)))
      .length > 0
  );
}
