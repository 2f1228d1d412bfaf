import { isIgnoreKey } from '@/domain/imports/column-map';
import { isRareField, type Columns } from '@/domain/imports/run';
import type { Failure } from '@/domain/shared/result';
import type { Scratch } from '../scratch/scratch';
import type { Steps } from '../steps';
import type { ColumnMap } from '../table/column-map';
import { findHeader, guessHeader, type Header } from '../table/find-header';
import { fieldNamed, fold, type TableFormat } from '../table/match-headings';
import { readTableWithDoubts } from '../table/read-table';
import type { Text } from '../text/decode-text';
import { quote, refuse } from '../validation/refuse';
import { formats, tablesOf } from './registry';
import { sheetTable } from './sheet/columns';
import { wooTables } from './woocommerce/columns';

function findKnownTable(
  text: string,
  map: ColumnMap,
): { tables: TableFormat<string>[]; header: Header<string> } | undefined {
  for (const { tables } of formats) {
    const header = tables && findHeader(text, tables, map);
    if (header) return { tables, header };
  }
  return undefined;
}

/** A sheet in no known format is offered WooCommerce's fields, which suit any list of products. */
function listColumns(text: string, map: ColumnMap): Columns | undefined {
  if (/^\s*[<{[]/.test(text)) return undefined;
  const guess = guessHeader(text);
  const known = findKnownTable(text, map);
  const lenientTables = tablesOf(...wooTables).map((table) => ({
    ...table,
    recognises: (fields: ReadonlySet<string>) => fields.size > 0,
  }));
  const header =
    known?.header ??
    findHeader(
      guess.headings.map((heading) => JSON.stringify(heading.replaceAll('"', ''))).join(),
      lenientTables,
      map,
    );
  const [{ columns } = sheetTable] = known?.tables ?? lenientTables;
  return {
    awaitsMap: !known && Object.keys(map).length === 0,
    columns: (known?.header.headings ?? guess.headings).flatMap((heading, index) =>
      heading
        ? {
            heading,
            sample: (guess.sample[guess.headings.indexOf(heading)] ?? '').slice(0, 80),
            field: header?.fields[index],
          }
        : [],
    ),
    fields: Object.entries(columns).map(([field, [heading = field]]) => [field, heading]),
  };
}

/** Lists a sheet's columns, and says which unknown ones may affect price, stock or visibility. */
export function* describeColumns(text: Text, map: ColumnMap, scratch: Scratch): Steps<Columns | undefined> {
  const listed = listColumns(text.start, map);
  const header = listed && findKnownTable(text.start, map)?.header;
  const table = header && (yield* readTableWithDoubts(text, header, scratch));
  if (!listed || !table?.ok) return listed;
  const topics = new Map(table.value.doubts.map(({ heading, topic }) => [heading, topic]));
  return {
    ...listed,
    awaitsMap: topics.size > 0,
    columns: listed.columns.map((column) => ({ ...column, mayBearOn: topics.get(column.heading) })),
  };
}

/**
 * Refuses a map that names a missing column or field. Such an entry would otherwise be ignored, and its data
 * silently lost.
 */
export function checkMap(text: string, map: ColumnMap): Failure | undefined {
  if (Object.keys(map).length === 0) return undefined;
  const { columns = [], fields = [] } = listColumns(text, map) ?? {};
  const format = {
    columns: Object.fromEntries(fields.map(([field, heading]) => [field, [heading]])),
    recognises: () => true,
  };
  const faults = Object.entries(map).flatMap(([name, heading]) => {
    if (!columns.some((column) => fold(column.heading) === fold(heading)))
      return `The map names the column ${quote(heading)}, which the file does not have`;
    return isIgnoreKey(name) || fieldNamed(format, name)
      ? []
      : `The map names the field ${quote(name)}. It can name: ${fields
          .map(([field]) => field)
          .filter((field) => !isRareField(field))
          .join(', ')}`;
  });
  return faults.length > 0 ? refuse(faults) : undefined;
}
