import { sql, type SQL } from 'drizzle-orm';
import type { OptionKind } from '@/domain/customisations/option';
import type { LengthUnit } from '@/domain/shared/units';
import { db, query, type Database } from '../../client';
import { countUpTo } from '../../rows';

export interface LibraryValue {
  id: number;
  key: string;
  label: string;
  swatch?: string;
  retired: boolean;
  /** How many products offer it now, as far as they are counted. */
  products: number;
}

export interface LibraryType extends Omit<LibraryValue, 'swatch'> {
  kind: OptionKind;
  unit?: LengthUnit;
  values: LibraryValue[];
}

async function load(database: Database, where: SQL): Promise<LibraryType[]> {
  const rows = await query<{ type: LibraryType }>(
    database,
    sql`select jsonb_strip_nulls(t.settings || jsonb_build_object(
        'id', t.id, 'key', t.key, 'label', t.label, 'kind', t.kind, 'retired', t.retired_at is not null,
        'products', ${countUpTo(sql`from product_options where type_id = t.id and retired_at is null`)},
        'values', (
          select coalesce(jsonb_agg(jsonb_build_object(
            'id', cu.id, 'key', cu.key, 'label', cu.label, 'swatch', cu.swatch, 'retired', cu.retired_at is not null,
            'products', ${countUpTo(sql`from product_option_values ov where ov.customisation_id = cu.id and ov.retired_at is null
              and (select retired_at is null from product_options where id = ov.option_id)`)}
          ) order by cu.id), '[]')
          from customisations cu where cu.type_id = t.id)
      )) as type
      from customisation_types t where ${where} order by t.retired_at is not null, lower(t.label), t.id`,
  );
  return rows.map(({ type }) => type);
}

export function listLibrary(database: Database = db()): Promise<LibraryType[]> {
  return load(database, sql`true`);
}

export async function findLibraryType(
  id: number,
  database: Database = db(),
): Promise<LibraryType | undefined> {
  return (await load(database, sql`t.id = ${id}`))[0];
}

/** Some of the products that offer a type, by name. */
export function listProductsOffering(typeId: number, limit: number): Promise<{ id: number; name: string }[]> {
  return query(
    db(),
    sql`select c.id, v.name from (select product_id from product_options where type_id = ${typeId} and retired_at is null limit ${limit}) o
      join content c on c.id = o.product_id join content_versions v on v.id = c.current_version_id order by lower(v.name)`,
  );
}
