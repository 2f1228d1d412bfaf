import type { Readable } from 'node:stream';
import { definitionOf } from '@/db/content-types/registry';
import { pathOf } from '@/domain/catalogue/check-path';
import { subjects } from '@/domain/imports/row-subjects';
import type { Problem } from '@/domain/shared/result';
import { toCsv } from '@/infrastructure/spreadsheet';
import type { CatalogueFile } from '../read-catalogue';
import type { Update } from './updates';

export type ReportRow = [
  row: number | undefined,
  name: string,
  address: string,
  result: string,
  notes: string,
];

const PLACED = /^(?:Row|Item) (\d+)(?:: |, )/;

function rowOf(message: string): number | undefined {
  return Number(PLACED.exec(message)?.[1]) || undefined;
}

/** The rows that describe the parts that changed. The first row answers for the product, and for any part with no row. */
function changedRows(
  numbers: number[],
  parts: string[],
  rowSubjects: CatalogueFile['rowSubjects'],
  update?: Update,
): number[] {
  if (parts.length === 0) return [];
  const changed = new Set(parts);
  const own = numbers.filter((number) => rowSubjects?.get(number)?.some((subject) => changed.has(subject)));
  const includesFirst = own.length === 0 || changed.has(subjects.product) || update?.retires;
  return includesFirst ? [...numbers.slice(0, 1), ...own] : own;
}

/** What became of each row of a file, then the warnings that belong to none. A file with no rows counts its items. */
export function rowsOf(
  { catalogue, site, rows, rowSubjects, pageRows, warnings }: CatalogueFile,
  known: Set<string>,
  updates = new Map<string, Update>(),
  differences?: Map<string, string[]>,
): ReportRow[] {
  const notes = new Map<number | undefined, string[]>();
  for (const warning of warnings)
    notes.set(rowOf(warning), [...(notes.get(rowOf(warning)) ?? []), warning.replace(PLACED, '')]);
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
      numbers: [pageRows?.get(`${page.type} ${pathOf(page)}`) ?? []].flat(),
    })),
    ...(site?.entries ?? []).map((entry) => ({ ...entry, numbers: [entry.number] })),
  ];
  const report = items.flatMap(({ type, numbers, ...item }) => {
    const address = `${type} ${pathOf(item)}`;
    const update = type === 'product' ? updates.get(pathOf(item)) : undefined;
    const isDraft = update?.isDraft ?? item.active === false;
    const changed = differences
      ? changedRows(numbers, differences.get(address) ?? [], rowSubjects, update)
      : numbers;
    return numbers.map((number): ReportRow => {
      const result = !known.has(address) ? 'New' : changed.includes(number) ? 'Updated' : 'Unchanged';
      const own = [...(notes.get(number) ?? []), ...((number === changed[0] && update?.notes) || [])];
      notes.delete(number);
      const url = `${definitionOf(type).info.prefix}/${pathOf(item)}`;
      return [number, item.name, url, isDraft ? `${result}, draft` : result, own.join(' ')];
    });
  });
  const others = [...notes].flatMap(([number, texts]) =>
    texts.map((text): ReportRow => [number, '', '', number ? 'Left out' : '', text]),
  );
  return [...report, ...others].sort(([a = Infinity], [b = Infinity]) => (a === b ? 0 : a - b));
}

export function faultRows({ detail, faults = detail.split('\n') }: Problem): ReportRow[] {
  return faults.map((fault) => [rowOf(fault), '', '', 'Refused', fault.replace(PLACED, '')]);
}

export function reportCsv(rows: ReportRow[]): Readable {
  return toCsv([['Row', 'Name', 'Address', 'Result', 'Notes'], ...rows]);
}
