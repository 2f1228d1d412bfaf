import type { Readable } from 'node:stream';
import { definitionOf } from '@/db/content-types/registry';
import { pathOf } from '@/domain/catalogue/check-path';
import { contentKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import type { Problem } from '@/domain/shared/result';
import { toCsv } from '@/infrastructure/spreadsheet';
import type { CatalogueFile } from '../read-catalogue';
import type { Update } from './updates';

export type ReportRow = [row: number | undefined, name: string, url: string, result: string, notes: string];

const ROW_PREFIX = /^(?:Row|Item) (\d+)(?:: |, )/;

function rowNumberIn(message: string): number | undefined {
  return Number(ROW_PREFIX.exec(message)?.[1]) || undefined;
}

/**
 * The rows that describe the changed parts. The first row stands for the product itself, and for any part that has
 * no row.
 */
function changedRows(
  numbers: number[],
  parts: string[],
  rowSubjects: CatalogueFile['rowSubjects'],
  update?: Update,
): number[] {
  if (parts.length === 0) return [];
  const changed = new Set(parts);
  const describingRows = numbers.filter((number) =>
    rowSubjects?.get(number)?.some((subject) => changed.has(subject)),
  );
  const includesFirst = describingRows.length === 0 || changed.has(subjects.product) || update?.retires;
  return includesFirst ? [...numbers.slice(0, 1), ...describingRows] : describingRows;
}

/**
 * The result of each row of a file, followed by the warnings that belong to no row. In JSON and XML, items are
 * numbered instead of rows.
 */
export function reportRows(
  { catalogue, site, rows, rowSubjects, pageRows, warnings }: CatalogueFile,
  known: Set<string>,
  updates: Map<string, Update>,
  differences: Map<string, string[]>,
): ReportRow[] {
  const notes = new Map<number | undefined, string[]>();
  for (const warning of warnings)
    notes.set(rowNumberIn(warning), [
      ...(notes.get(rowNumberIn(warning)) ?? []),
      warning.replace(ROW_PREFIX, ''),
    ]);
  const pages = [
    ...(catalogue.pages ?? []).map((page) => ({ ...page, type: 'page' })),
    ...(catalogue.categories ?? []).map((page) => ({ ...page, type: 'category' })),
  ];
  const items = [
    ...catalogue.products.map((product, index) => ({
      ...product,
      type: 'product',
      numbers: rows?.get(pathOf(product)) ?? [index + 1],
    })),
    ...pages.map((page) => ({
      ...page,
      numbers: [pageRows?.get(contentKey(page.type, pathOf(page))) ?? []].flat(),
    })),
    ...(site?.entries ?? []).map((entry) => ({ ...entry, numbers: [entry.number] })),
  ];
  const report = items.flatMap(({ type, numbers, ...item }) => {
    const key = contentKey(type, pathOf(item));
    const update = type === 'product' ? updates.get(pathOf(item)) : undefined;
    const isDraft = update?.isDraft ?? item.active === false;
    const changed = changedRows(numbers, differences.get(key) ?? [], rowSubjects, update);
    return numbers.map((number): ReportRow => {
      const resultIfKnown = changed.includes(number) ? 'Updated' : 'Unchanged';
      const result = known.has(key) ? resultIfKnown : 'New';
      const updateNotes = update && number === changed[0] ? update.notes : [];
      const rowNotes = [...(notes.get(number) ?? []), ...updateNotes];
      notes.delete(number);
      const url = `${definitionOf(type).info.prefix}/${pathOf(item)}`;
      return [number, item.name, url, isDraft ? `${result}, draft` : result, rowNotes.join(' ')];
    });
  });
  const others = [...notes].flatMap(([number, texts]) =>
    texts.map((text): ReportRow => [number, '', '', number ? 'Left out' : '', text]),
  );
  return [...report, ...others].sort(([a = Infinity], [b = Infinity]) => (a === b ? 0 : a - b));
}

export function faultRows({ detail, faults = detail.split('\n') }: Problem): ReportRow[] {
  return faults.map((fault) => [rowNumberIn(fault), '', '', 'Refused', fault.replace(ROW_PREFIX, '')]);
}

export function reportCsv(rows: ReportRow[]): Readable {
  return toCsv([['Row', 'Name', 'Address', 'Result', 'Notes'], ...rows]);
}
