import { count, eq, min, sql, type SQL } from 'drizzle-orm';
import type { KnownProduct } from '@/domain/imports/legacy/match-line';
import { plainId } from '@/domain/imports/plain-id';
import { lookup } from '@/domain/shared/lookup';
import { list, query, type Database } from '../../../client';
import { products } from '../../../schema/products';
import { loadProducts } from '../../products/load-products';

/** A JSON object of `Names`, keyed by the id of the product's link to the library row. */
function namesJson(linkAlias: string, libraryAlias: string, column: SQL): SQL {
  const link = sql.identifier(linkAlias);
  const library = sql.identifier(libraryAlias);
  return sql`coalesce(json_object_agg(${link}.id, json_build_object('libraryId', ${library}.id,
    'aliases', array(select label from former_labels where ${column} = ${library}.id) || ${library}.label)), '{}')`;
}

/** Loads products with every label that their options and values have ever had. */
export async function loadKnownProducts(tx: Database, ids: number[]): Promise<KnownProduct[]> {
  const names = await query<Pick<KnownProduct, 'id' | 'optionNames' | 'valueNames'>>(
    tx,
    sql`select c.id,
      (select ${namesJson('o', 't', sql`type_id`)} from product_options o join customisation_types t on t.id = o.type_id where product_id = c.id) as "optionNames",
      (select ${namesJson('ov', 'cu', sql`customisation_id`)} from product_options o join product_option_values ov on ov.option_id = o.id
        join customisations cu on cu.id = ov.customisation_id where product_id = c.id) as "valueNames"
      from content c where id = any(${list(ids, 'int')})`,
  );
  const namesOf = lookup(names.map((row) => [row.id, row]));
  return (await loadProducts(tx, ids)).map((product) => ({ ...product, ...namesOf(product.id) }));
}

/** Maps an earlier shop's product ids to ours. An id that two products claim is left out. */
export async function findByLegacyIds(tx: Database, legacyIds: string[]): Promise<Map<string, number>> {
  // A spreadsheet may have reformatted the id in the cart or in the catalogue. The exact id is preferred.
  const spellingsOf = (id: string): string[] => [id, plainId(id), `${plainId(id)}.0`];
  const wanted = [...new Set(legacyIds)];
  const rows = await tx
    .select({ legacyId: products.legacyId, id: min(products.id) })
    .from(products)
    .where(sql`${products.legacyId} = any(${list(wanted.flatMap(spellingsOf), 'text')})`)
    .groupBy(products.legacyId)
    .having(eq(count(), 1));
  const ids = new Map(rows.map(({ legacyId, id }) => [legacyId, id]));
  return new Map(
    wanted.flatMap((legacyId): [string, number][] => {
      const [id] = spellingsOf(legacyId).flatMap((spelling) => ids.get(spelling) ?? []);
      return id ? [[legacyId, id]] : [];
    }),
  );
}
