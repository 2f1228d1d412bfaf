import { z } from 'zod';
import { ignoreColumns } from '@/domain/imports/column-map';
import { fail, ok, type Result } from '@/domain/shared/result';
import { readJsonText } from '../formats/json/read-json';
import { decodeText } from '../text/decode-text';

/** Maps each of our field names to the heading that a file uses for it. */
export type ColumnMap = Record<string, string>;

const names = z.record(z.string(), z.coerce.string());
const mapFile = z
  .object({ ignore: z.union([z.string().transform((one) => [one]), z.array(z.string())]).optional() })
  .catchall(z.union([z.string(), z.boolean().transform(String), names]));

/**
 * Reads a `--map` file. Its entries may be grouped under any keys, such as "columns" and "keys". "ignore" lists the
 * columns to leave out.
 */
export function readColumnMap(bytes: Uint8Array): Result<ColumnMap> {
  const decoded = decodeText(bytes);
  const data = decoded.ok ? readJsonText(decoded.value.text) : decoded;
  if (!data.ok) return data;
  const map = mapFile.safeParse(data.value).data;
  if (!map) return fail('invalid', 'A map is a JSON object of names, such as {"price": "Cost"}');
  const { ignore = [], ...groups } = map;
  const pairs = Object.entries(groups).flatMap(([name, value]): [string, string][] =>
    typeof value === 'string' ? [[name, value]] : Object.entries(value),
  );
  return ok({ ...Object.fromEntries(pairs), ...ignoreColumns(ignore) });
}
