import type { FileReport } from './report';

/** What an unknown column may bear on, which makes the import ask about it. */
export type Topic = 'price' | 'stock' | 'visibility';

/** A sheet's columns, for someone to say what the unknown ones are. */
export interface Columns {
  /** Someone has yet to say what a column is: the sheet is in no known format, or has one that `mayBearOn` something. */
  awaitsMap?: boolean;
  columns: { heading: string; sample: string; field?: string; mayBearOn?: Topic }[];
  /** What a column can be, with its usual heading. */
  fields: [field: string, heading: string][];
}

/** A sheet may have twenty attributes, whose fields would bury the rest in a list. */
export function isRareField(field: string): boolean {
  return Number(/\d+$/.exec(field)) > 3;
}

/** An import in the admin. A job takes it from `checking` to `checked`, and from `importing` to `imported`, or to `refused`. */
export interface ImportRun {
  id: string;
  name: string;
  state: 'checking' | 'checked' | 'importing' | 'imported' | 'refused';
  map: Record<string, string>;
  fetchImages: boolean;
  percent: number;
  outcome: {
    report?: FileReport;
    refusal?: string;
    columns?: Columns;
    /** The first rows of the report. */
    rows: [row: number | null | undefined, name: string, address: string, result: string, notes: string][];
    /** Their prices and stock as they were read, by address. */
    offers?: Record<string, string>;
  } | null;
  createdAt: Date;
  updatedAt: Date;
}

const SILENT_MINUTES = 5;

/** A run that has said nothing for long was cut off by a restart, and changed nothing. */
export function isRunning({ state, updatedAt }: ImportRun, now: Date): boolean {
  return (
    (state === 'checking' || state === 'importing') &&
    now.getTime() - updatedAt.getTime() < SILENT_MINUTES * 60_000
  );
}
