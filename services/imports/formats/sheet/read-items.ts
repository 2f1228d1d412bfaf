import { inEnglish } from '@/domain/words/english';
import type { Scratch } from '../../scratch/scratch';
import { StoredList } from '../../scratch/stored-list';
import type { Steps } from '../../steps';
import { YES_OR_NO, type CellReader } from '../../table/cell-reader';
import type { Row, Table } from '../../table/read-table';
import { withoutBlanks } from '../draft';
import { readJsonText } from '../json/read-json';
import { columnTypes, CONTINUED, LIST_MARK, rowKinds, type Field, type RowKind } from './columns';

export type Cells = CellReader<Field>;
export type Fields = Record<string, unknown>;

export interface Item {
  /** The number of its row. */
  number: number;
  kind?: RowKind;
  fields: Fields;
}

const KINDS = Object.fromEntries(rowKinds.map((kind) => [kind, kind]));

function readDetails(row: Row<Field>, text: string, cells: Cells): unknown {
  const parsed = readJsonText(text);
  return parsed.ok ? parsed.value : cells.fault(row, 'details', inEnglish(parsed.problem.detail));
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

function keyOf({ cells: { path, choices } }: Row<Field>, kind = ''): string {
  return [kind, path, choices].join();
}

interface Layout {
  /** The kind of each row, by its index. */
  kinds: (RowKind | undefined)[];
  /** The rest of a row's Details, from its `more` rows. */
  moreOf(row: Row<Field>, kind?: RowKind): string[];
}

/** The first release wrote `more` rows with no Name, which continue the row above. */
function* readLayout(cells: Cells, scratch: Scratch): Steps<Layout> {
  const kinds: Layout['kinds'] = [];
  const texts = new StoredList<string>(scratch);
  const pieces = new Map<string, { sequence: number; index: number }[]>();
  let above: string | undefined;
  for (const [, row] of cells.survey(['price', 'salePrice'])) {
    yield;
    const kind = row.cells.kind
      ? cells.word(row, 'kind', KINDS)
      : cells.fault(row, 'kind', 'Needs a kind, such as product');
    kinds.push(kind);
    if (kind !== 'more') {
      above = keyOf(row, kind);
      continue;
    }
    const [ownerKind, sequence] = row.cells.name?.split(' ') ?? [];
    const key = !ownerKind && above ? above : keyOf(row, ownerKind);
    const index = texts.add(String(readDetails(row, row.cells.details ?? '', cells) ?? ''));
    pieces.set(key, [...(pieces.get(key) ?? []), { sequence: Number(sequence) || row.number, index }]);
  }
  return {
    kinds,
    moreOf: (row, kind) =>
      (pieces.get(keyOf(row, kind)) ?? [])
        .sort((a, b) => a.sequence - b.sequence)
        .map(({ index }) => texts.get(index)),
  };
}

function readItem(row: Row<Field>, kind: RowKind | undefined, more: string[], cells: Cells): Item {
  const isContinued = row.cells.details === CONTINUED;
  if (isContinued && more.length === 0)
    cells.fault(row, 'details', 'Is continued in "more" rows, which the file does not have');
  const details = (isContinued ? '' : (row.cells.details ?? '')) + more.join('');
  const own = (Object.keys(columnTypes) as (keyof typeof columnTypes)[]).map((field) => [
    field,
    readCell(row, field, cells),
  ]);
  const extra = details ? readDetails(row, details, cells) : {};
  if (extra !== undefined && !details.startsWith('{') && details)
    cells.fault(row, 'details', 'Must be a JSON object');
  return {
    number: row.number,
    kind,
    fields: { ...(extra as Fields), ...withoutBlanks(Object.fromEntries(own) as Fields) },
  };
}

/** Reads each row, joined with its `more` rows, and passes it to `addItem`. */
export function* readItems(
  { rows }: Table<Field>,
  cells: Cells,
  scratch: Scratch,
  addItem: (item: Item) => void,
): Steps<void> {
  const { kinds, moreOf } = yield* readLayout(cells, scratch);
  for (const [index, row] of rows.entries()) {
    const kind = kinds[index];
    if (kind !== 'more') addItem(readItem(row, kind, moreOf(row, kind), cells));
    cells.endProduct();
    yield;
  }
}
