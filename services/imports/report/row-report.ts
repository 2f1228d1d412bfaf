import type { Readable } from 'node:stream';
import { definitionOf } from '@/db/content-types/registry';
import { pathOf } from '@/domain/catalogue/check-path';
import { contentKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import type { Problem } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';
import type { ProductSource } from '../formats/draft';
import type { CatalogueFile } from '../read-catalogue';
import type { Scratch } from '../scratch/scratch';
import { addTo, RankedList, StoredList, type List } from '../scratch/stored-list';
import { inTurns, type Steps } from '../steps';
import type { Update, Updates } from './updates';

export type ReportRow = [row: number | undefined, name: string, url: string, result: string, notes: string];

const ROW_PREFIX = /^(?:Row|Item) (\d+)(?:: |, )/;

function rowNumberIn(message: string): number | undefined {
  return Number(ROW_PREFIX.exec(message)?.[1]) || undefined;
}

/** A piece of content in a file. In JSON and XML, items are numbered instead of rows. */
interface Item extends Required<Pick<ProductSource, 'rows'>> {
  type: string;
  content: { path?: string; name: string; active?: boolean };
}

function* itemsIn({ catalogue, products, site, pageRows }: CatalogueFile): Generator<Item> {
  for (const [index, { product, rows }] of products.entries())
    yield { type: 'product', content: product, rows: rows ?? [[index + 1, []]] };
  for (const [type, pages = []] of [
    ['page', catalogue.pages],
    ['category', catalogue.categories],
  ] as const)
    for (const content of pages) {
      const number = pageRows?.get(contentKey(type, pathOf(content)));
      if (number) yield { type, content, rows: [[number, []]] };
    }
  for (const entry of site?.entries ?? [])
    yield { type: entry.type, content: entry, rows: [[entry.number, []]] };
}

/**
 * The rows that describe the changed parts. The first row stands for the product itself, and for any part that has
 * no row.
 */
function changedRows(rows: Item['rows'], parts: string[], update?: Update): number[] {
  if (parts.length === 0) return [];
  const changed = new Set(parts);
  const describingRows = rows.filter(([, described]) => described.some((subject) => changed.has(subject)));
  const includesFirst = describingRows.length === 0 || changed.has(subjects.product) || update?.retires;
  return [...(includesFirst ? rows.slice(0, 1) : []), ...describingRows].map(([number]) => number);
}

interface Outcome {
  known: Set<string>;
  differences: Map<string, string[]>;
  updates: Updates;
}

/** The result of each row of a file, followed by the warnings that belong to no row. */
export function* reportRows(
  file: CatalogueFile,
  { known, differences, updates }: Outcome,
  scratch: Scratch,
): Steps<List<ReportRow>> {
  const notes = new StoredList<string>(scratch);
  const notesByRow = new Map<number | undefined, number[]>();
  for (const warnings of file.warnings)
    for (const warning of warnings) {
      addTo(notesByRow, rowNumberIn(warning), notes.add(warning.replace(ROW_PREFIX, '')));
      yield;
    }

  const report = new RankedList<ReportRow>(scratch);
  for (const { type, content, rows } of itemsIn(file)) {
    const path = pathOf(content);
    const key = contentKey(type, path);
    const url = `${definitionOf(type).info.prefix}/${path}`;
    const update = type === 'product' ? updates.of(path) : undefined;
    const isDraft = update?.isDraft ?? content.active === false;
    const changed = changedRows(rows, differences.get(key) ?? [], update);
    for (const [number] of rows) {
      const resultIfKnown = changed.includes(number) ? 'Updated' : 'Unchanged';
      const result = known.has(key) ? resultIfKnown : 'New';
      const updateNotes = update && number === changed[0] ? update.notes : [];
      const rowNotes = [...(notesByRow.get(number) ?? []).map((index) => notes.get(index)), ...updateNotes];
      notesByRow.delete(number);
      report.add(number, [
        number,
        content.name,
        url,
        isDraft ? `${result}, draft` : result,
        rowNotes.join(' '),
      ]);
    }
    yield;
  }
  for (const [number, indexes] of notesByRow)
    for (const index of indexes) {
      report.add(number ?? Number.MAX_SAFE_INTEGER, [
        number,
        '',
        '',
        number ? 'Left out' : '',
        notes.get(index),
      ]);
      yield;
    }
  return {
    length: report.length,
    *[Symbol.iterator]() {
      // JSON has stored a missing number as null.
      for (const [number, ...rest] of report) yield [number ?? undefined, ...rest];
    },
  };
}

export function faultRows({ detail, faults = inEnglish(detail).split('\n') }: Problem): ReportRow[] {
  return faults.map((fault) => [rowNumberIn(fault), '', '', 'Refused', fault.replace(ROW_PREFIX, '')]);
}

async function* withHeadings(rows: Iterable<ReportRow>): AsyncGenerator<Cell[]> {
  yield ['Row', 'Name', 'Address', 'Result', 'Notes'];
  yield* inTurns(rows);
}

export function reportCsv(rows: Iterable<ReportRow>): Readable {
  return toCsv(withHeadings(rows));
}
