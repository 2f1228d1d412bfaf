import { z } from 'zod';
import type { UpdatedPage } from '@/db/repositories/integrations/list-updated';
import { limits } from '@/domain/shared/limits';

const LARGEST_ID = 2 ** 31 - 1;
const PAGE_SIZE = `Use a whole number from 1 to ${limits.apiPageSize}.`;

/** A row's id in a body. */
export const rowId = z.int().min(1).max(LARGEST_ID);

/** A row's id in a path or a query. */
export const rowIdText = z.coerce.number().int().min(1).max(LARGEST_ID);

export const instantText = z.iso.datetime();

function decode(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    return undefined;
  }
}

/** Makes a cursor from the place in a list of the last item that was given. */
export function toCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

/** The query of a list. Its `cursor` is parsed back into the position that `toCursor` was given. */
export function pageQuery<Position>(position: z.ZodType<Position>) {
  return z.object({
    cursor: z
      .string()
      .transform((cursor, context) => {
        const parsed = position.safeParse(decode(cursor));
        if (parsed.error)
          context.addIssue('That is not a cursor of this list. Send the “next” of the page before.');
        return parsed.success ? parsed.data : z.NEVER;
      })
      .optional()
      .describe('The “next” of the page before'),
    limit: z.coerce
      .number(PAGE_SIZE)
      .int(PAGE_SIZE)
      .min(1, PAGE_SIZE)
      .max(limits.apiPageSize, PAGE_SIZE)
      .default(50),
  });
}

/** The schema of a list's answer, under this name. */
export function pageOf<Item extends z.ZodType>(item: Item, id: string) {
  return z
    .object({ items: z.array(item), next: z.string().nullable().describe('Null on the last page') })
    .meta({ id });
}

/** Makes a page from rows that were read with a limit of one more than its size. */
export function toPage<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
): { items: Row[]; next: string | null } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last === undefined ? null : toCursor(positionOf(last)) };
}

const A_TIME = 'Use a time with its zone, such as 2030-12-31T09:30:00Z.';
const LATEST_TIME = Date.parse('9999-12-31T23:59:59.999Z');

/** The query of a list that can be polled, ready for `listUpdated`. */
export const updatedQuery = pageQuery(z.tuple([z.int().min(0).max(LATEST_TIME), rowId])).extend({
  updatedAfter: z
    .string()
    // A plus sign that the client did not escape arrives as a space.
    .overwrite((text) => text.replace(/ (?=\d\d:\d\d$)/, '+'))
    .pipe(z.union([z.iso.datetime({ offset: true, error: A_TIME }), z.iso.date(A_TIME)], A_TIME))
    .transform((text) => Math.min(Math.max(Date.parse(text), 0), LATEST_TIME))
    .optional()
    .describe('Only what has changed since this time, such as the last “updatedAt” that was seen'),
});

/** The field that each item of such a list has. */
export const updated = { updatedAt: instantText };

/** Loads the items that `listUpdated` found. `load` gives each with its id, in any order. */
export async function toUpdatedPage<Item extends object>(
  { stamps, next }: UpdatedPage,
  load: (ids: number[]) => Promise<Iterable<readonly [number, Item]>>,
): Promise<{ items: (Item & { updatedAt: string })[]; next: string | null }> {
  const loaded = new Map(stamps.length > 0 ? await load(stamps.map(({ id }) => id)) : []);
  const items = stamps.flatMap(({ id, updatedAt }) => {
    const item = loaded.get(id);
    return item ? [{ ...item, updatedAt: updatedAt.toISOString() }] : [];
  });
  return { items, next: next ? toCursor(next) : null };
}
