import { cartKeys } from '@/domain/imports/legacy/read-cart';
import { ok, type Result } from '@/domain/shared/result';
import type { ColumnMap } from '../table/column-map';
import type { TableFormat } from '../table/find-header';
import { quote, refuse } from '../validation/refuse';

const COLUMNS = [
  'id',
  'customer_name',
  'email',
  'address',
  'payment_type',
  'created_at',
  'saved',
  'total',
  'cart',
  'status',
  'city',
  'postcode',
  'country',
  'currency',
] as const;
const SWITCHES = ['table', 'prefix', 'minor_units', 'day_first'];

export type Column = (typeof COLUMNS)[number];

export const REQUIRED: Column[] = ['id', 'created_at', 'cart'];

export interface MigrationSettings {
  table: TableFormat<Column>;
  keys: typeof cartKeys;
  /** The table to read, in a database. */
  tableName: string;
  /** Goes before each id, to keep a second shop's orders apart from the first's. */
  prefix: string;
  minorUnits: boolean;
  /** The same for the total, which a shop may keep in another unit than its carts. */
  minorTotal: boolean;
  dayFirst?: boolean;
  /** The columns that the map names, which must be there. */
  mapped: Column[];
}

/** A map may name any column of the source and any key of a cart's lines. */
export function readSettings(map: ColumnMap): Result<MigrationSettings> {
  const known: string[] = [...COLUMNS, ...Object.keys(cartKeys), ...SWITCHES];
  const unknown = Object.keys(map).filter((name) => !known.includes(name));
  if (unknown.length > 0)
    return refuse(unknown.map((name) => `The map names ${quote(name)}. It can name: ${known.join(', ')}`));
  return ok({
    table: {
      columns: Object.fromEntries(COLUMNS.map((column) => [column, [map[column] ?? column]])) as Record<
        Column,
        string[]
      >,
      recognises: (fields) => fields.has('cart') || fields.size > 2,
    },
    keys: Object.fromEntries(
      Object.entries(cartKeys).map(([key, names]) => [key, map[key] ? [map[key]] : names]),
    ) as typeof cartKeys,
    tableName: map.table ?? 'orders',
    prefix: map.prefix ?? '',
    minorUnits: map.minor_units === 'true' || map.minor_units === 'cart',
    minorTotal: map.minor_units === 'true',
    dayFirst: map.day_first ? map.day_first === 'true' : undefined,
    mapped: COLUMNS.filter((column) => column in map),
  });
}
