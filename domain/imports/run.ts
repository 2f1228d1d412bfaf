import type { FileReport } from './report';

/** The import asks about an unknown column if it may affect one of these. */
export type Topic = 'price' | 'stock' | 'visibility';

/** A sheet's columns, for the form in which a user identifies the unknown ones. */
export interface Columns {
  /** True if the user must map columns first, because the format is unknown or a column has `mayBearOn`. */
  awaitsMap?: boolean;
  columns: { heading: string; sample: string; field?: string; mayBearOn?: Topic }[];
  /** The fields that a column can be mapped to, each with its usual heading. */
  fields: [field: string, heading: string][];
}

/** Numbered fields after the third are left out of lists, because twenty attributes would bury the other fields. */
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
    rows: [row: number | null | undefined, name: string, url: string, result: string, notes: string][];
    /** The price and stock of the product in each of those rows, by its URL. */
    offers?: Record<string, string>;
  } | null;
  createdAt: Date;
  updatedAt: Date;
}

const STALE_AFTER_MINUTES = 5;

/** A run that has reported no progress for a while was cut off by a restart, and its changes were rolled back. */
export function isRunning({ state, updatedAt }: ImportRun, now: Date): boolean {
  return (
    (state === 'checking' || state === 'importing') &&
    now.getTime() - updatedAt.getTime() < STALE_AFTER_MINUTES * 60_000
  );
}
