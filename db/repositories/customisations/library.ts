import { and, eq, isNull, sql, type SQL } from 'drizzle-orm';
import type { OptionKind } from '@/domain/customisations/option';
import type { LengthUnit } from '@/domain/shared/units';
import { db, query, type Database } from '../../client';
import { countUpTo } from '../../rows';
import { content, contentVersions } from '../../schema/content';
import { customisationTypes, productOptions } from '../../schema/customisations';

export interface LibraryValue {
  id: number;
  key: string;
  label: string;
  swatch?: string;
  retired: boolean;
  /** How many products offer it now. Counting stops just past `countLimit`. */
  products: number;
}

export interface LibraryType extends Omit<LibraryValue, 'swatch'> {
  kind: OptionKind;
  unit?: LengthUnit;
  values: LibraryValue[];
}

/** A type in a list of the whole library, where counting each value's products would take too long. */
export type ListedType = Omit<LibraryType, 'values'> & { values: Omit<LibraryValue, 'products'>[] };

const valueProducts =
  countUpTo(sql`from product_option_values ov where ov.customisation_id = cu.id and ov.retired_at is null
  and (select retired_at is null from product_options where id = ov.option_id)`);

async function load<Type>(database: Database, where: SQL, valueCount = sql`null`): Promise<Type[]> {
  const rows = await query<{ type: Type }>(
    database,
    sql`select jsonb_strip_nulls(t.settings || jsonb_build_object(
        'id', t.id, 'key', t.key, 'label', t.label, 'kind', t.kind, 'retired', t.retired_at is not null,
        'products', ${countUpTo(sql`from product_options where type_id = t.id and retired_at is null`)},
        'values', (
          select coalesce(jsonb_agg(jsonb_build_object(
            'id', cu.id, 'key', cu.key, 'label', cu.label, 'swatch', cu.swatch, 'retired', cu.retired_at is not null,
            'products', ${valueCount}
          ) order by cu.id), '[]')
          from customisations cu where cu.type_id = t.id)
      )) as type
      from customisation_types t where ${where} order by t.retired_at is not null, lower(t.label), t.id`,
  );
  return rows.map(({ type }) => type);
}

export function listLibrary(database: Database = db()): Promise<ListedType[]> {
  return load(database, sql`true`);
}

/** Oldest first, for paging by cursor. */
export async function listLibraryAfter(id: number, limit: number): Promise<ListedType[]> {
  const page = sql`select id from customisation_types where id > ${id} order by id limit ${limit}`;
  return (await load<ListedType>(db(), sql`t.id in (${page})`)).sort((a, b) => a.id - b.id);
}

export async function findLibraryType(
  id: number,
  database: Database = db(),
): Promise<LibraryType | undefined> {
  return (await load<LibraryType>(database, sql`t.id = ${id}`, valueProducts))[0];
}

/** Every type, without the values and counts that `listLibrary` adds. */
export function listTypeRows(database: Database): Promise<(typeof customisationTypes.$inferSelect)[]> {
  return database.select().from(customisationTypes);
}

/** Up to `limit` of the products that offer a type now, sorted by name. */
export function listProductsOffering(typeId: number, limit: number): Promise<{ id: number; name: string }[]> {
  const offering = db()
    .select({ productId: productOptions.productId })
    .from(productOptions)
    .where(and(eq(productOptions.typeId, typeId), isNull(productOptions.retiredAt)))
    .limit(limit)
    .as('offering');
  return db()
    .select({ id: content.id, name: contentVersions.name })
    .from(offering)
    .innerJoin(content, eq(content.id, offering.productId))
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .orderBy(sql`lower(${contentVersions.name})`);
}
