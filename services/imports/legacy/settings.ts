import { cartKeys } from '@/domain/imports/legacy/read-cart';
import { ok, type Result } from '@/domain/shared/result';
import type { ColumnMap } from '../table/column-map';
import type { TableFormat } from '../table/match-headings';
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
const OTHER_SETTINGS = ['table', 'prefix', 'minor_units', 'day_first'];

export type Column = (typeof COLUMNS)[number];

export const REQUIRED: Column[] = ['id', 'created_at', 'cart'];

export interface MigrationSettings {
  table: TableFormat<Column>;
  keys: typeof cartKeys;
  /** The table to read, when the source is a database. */
  tableName: string;
  /** Added before each id, to keep a second shop's orders apart from the first shop's. */
  prefix: string;
  minorUnits: boolean;
  /** Whether totals are in minor units. A shop may store its totals in a different unit from its carts. */
  minorTotal: boolean;
  dayFirst?: boolean;
  /** The columns that the map names, which the source must have. */
  mapped: Column[];
}

/** A map may name any column of the source and any key of a cart's lines. */
export function readSettings(map: ColumnMap): Result<MigrationSettings> {
  const known: string[] = [...COLUMNS, ...Object.keys(cartKeys), ...OTHER_SETTINGS];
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
