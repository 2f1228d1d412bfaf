import { count, eq, min, sql, type SQL } from 'drizzle-orm';
import type { KnownProduct } from '@/domain/imports/legacy/match-line';
import { plainId } from '@/domain/imports/plain-id';
import { lookup } from '@/domain/shared/lookup';
import { list, query, type Database } from '../../../client';
import { products } from '../../../schema/products';
import { loadProducts } from '../../products/load-products';

function namesJson(link: string, library: string, column: SQL): SQL {
  const [own, shared] = [sql.identifier(link), sql.identifier(library)];
  return sql`coalesce(json_object_agg(${own}.id, json_build_object('libraryId', ${shared}.id,
    'aliases', array(select label from former_labels where ${column} = ${shared}.id) || ${shared}.label)), '{}')`;
}

/** Products with every name that their options and values have gone by. */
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

/** The product that has each of these ids from an earlier shop. An id that two products claim is left out. */
export async function findByLegacyIds(tx: Database, legacyIds: string[]): Promise<Map<string, number>> {
  // Either the cart or the catalogue may have been through a spreadsheet. The exact id comes first.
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
