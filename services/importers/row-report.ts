import type { Readable } from 'node:stream';
import { definitionOf } from '@/db/content-types/registry';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Problem } from '@/domain/result';
import { toCsv } from '../spreadsheet';
import type { CatalogueFile } from './read-catalogue';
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

/** What became of each row of a file, then the warnings that belong to none. A file with no rows counts its items. */
export function rowsOf(
  { catalogue, site, rows, warnings }: CatalogueFile,
  known: Set<string>,
  updates = new Map<string, Update>(),
): ReportRow[] {
  const notes = new Map<number | undefined, string[]>();
  for (const warning of warnings)
    notes.set(rowOf(warning), [...(notes.get(rowOf(warning)) ?? []), warning.replace(PLACED, '')]);
  const items = [
    ...catalogue.products.map((product, index) => ({
      ...product,
      type: 'product',
      numbers: rows?.get(pathOf(product)) ?? [index + 1],
    })),
    ...(site?.entries ?? []).map((entry) => ({ ...entry, numbers: [entry.number] })),
  ];
  const report = items.flatMap(({ type, numbers, ...item }) =>
    numbers.map((number, index): ReportRow => {
      const update = type === 'product' ? updates.get(pathOf(item)) : undefined;
      const isDraft = update?.isDraft ?? item.active === false;
      const result = `${known.has(`${type} ${pathOf(item)}`) ? 'Updated' : 'New'}${isDraft ? ', draft' : ''}`;
      const own = [...(notes.get(number) ?? []), ...((index === 0 && update?.notes) || [])];
      notes.delete(number);
      return [number, item.name, `${definitionOf(type).info.prefix}/${pathOf(item)}`, result, own.join(' ')];
    }),
  );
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
