import { YES_OR_NO, type CellReader } from '../../table/cell-reader';
import type { Row } from '../../table/read-table';
import { withoutBlanks } from '../draft';
import { readJsonText } from '../json/read-json';
import { columnTypes, CONTINUED, LIST_MARK, rowKinds, type Field, type RowKind } from './columns';

export type Cells = CellReader<Field>;
export type Fields = Record<string, unknown>;

export interface Item {
  row: Row<Field>;
  kind?: RowKind;
  fields: Fields;
}

const KINDS = Object.fromEntries(rowKinds.map((kind) => [kind, kind]));

function readDetails(row: Row<Field>, text: string, cells: Cells): unknown {
  const parsed = readJsonText(text);
  return parsed.ok ? parsed.value : cells.fault(row, 'details', parsed.problem.detail);
}

function readCell(row: Row<Field>, field: keyof typeof columnTypes, cells: Cells): unknown {
  const readers = {
    text: () => row.cells[field],
    money: () => cells.price(row, field),
    whole: () => cells.wholeNumber(row, field),
    flag: () => cells.word(row, field, YES_OR_NO),
    list: () =>
      row.cells[field]
        ?.split(LIST_MARK)
        .map((item) => item.trim())
        .filter(Boolean),
  };
  return readers[columnTypes[field]]();
}

/**
 * Joins each row's Details with its `more` rows. The first release wrote `more` rows with no Name, which continue
 * the row above.
 */
function joinRows(rows: Row<Field>[], cells: Cells): { row: Row<Field>; kind?: RowKind; details: string }[] {
  const pieces = new Map<string, { sequence: number; text: string }[]>();
  const keyOf = ({ cells: { path, choices } }: Row<Field>, kind = ''): string => [kind, path, choices].join();
  const owners: { row: Row<Field>; kind?: RowKind }[] = [];
  for (const row of rows) {
    const kind = row.cells.kind
      ? cells.word(row, 'kind', KINDS)
      : cells.fault(row, 'kind', 'Needs a kind, such as product');
    const above = owners.at(-1);
    if (kind !== 'more') {
      owners.push({ row, kind });
      continue;
    }
    const [ownerKind, sequence] = row.cells.name?.split(' ') ?? [];
    const key = !ownerKind && above ? keyOf(above.row, above.kind) : keyOf(row, ownerKind);
    const text = String(readDetails(row, row.cells.details ?? '', cells) ?? '');
    pieces.set(key, [...(pieces.get(key) ?? []), { sequence: Number(sequence) || row.number, text }]);
  }
  return owners.map(({ row, kind }) => {
    const { details = '' } = row.cells;
    const more = (pieces.get(keyOf(row, kind)) ?? [])
      .sort((a, b) => a.sequence - b.sequence)
      .map(({ text }) => text);
    if (details === CONTINUED && more.length === 0)
      cells.fault(row, 'details', 'Is continued in "more" rows, which the file does not have');
    return { row, kind, details: (details === CONTINUED ? '' : details) + more.join('') };
  });
}

export function readItems(rows: Row<Field>[], cells: Cells): Item[] {
  return joinRows(rows, cells).map(({ row, kind, details }) => {
    const own = (Object.keys(columnTypes) as (keyof typeof columnTypes)[]).map((field) => [
      field,
      readCell(row, field, cells),
    ]);
    const extra = details ? readDetails(row, details, cells) : {};
    if (extra !== undefined && !details.startsWith('{') && details)
      cells.fault(row, 'details', 'Must be a JSON object');
    return {
      row,
      kind,
      fields: { ...(extra as Fields), ...withoutBlanks(Object.fromEntries(own) as Fields) },
    };
  });
}
