import { z } from 'zod';
import { transactAll, type Database } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import { found } from '@/domain/shared/found';
import type { Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { jsonBody } from '../bodies';
import type { Fields, Route } from '../route';
import { adminRoute } from './admin-route';

interface Records<Id, Row, Changes> {
  /** The path of one record, which ends in `{id}`. */
  path: string;
  tag: string;
  area: 'discounts' | 'tax' | 'delivery' | 'media';
  noun: string;
  id: z.ZodType<Id>;
  answer: z.ZodType<unknown, Row>;
  changes: z.ZodType<Changes>;
  find(id: Id): Promise<Row | undefined>;
  lock(tx: Database, id: Id): Promise<unknown>;
  /** Is given the record with the changes in it, while it is locked. */
  save(changed: Row & Changes, actor: Actor): Promise<Result<unknown>>;
  remove(id: Id, actor: Actor): Promise<Result<unknown>>;
  /** What else deleting does. */
  removal?: string;
}

/** Answers a write that gives a record's id as a GET of that record would. */
export async function readSaved<Id, Row>(
  saved: Result<Id>,
  find: (id: Id) => Promise<Row | undefined>,
): Promise<Result<Row>> {
  return saved.ok ? found(await find(saved.value), 'record') : saved;
}

/** The GET, PATCH and DELETE of a plain record. Two PATCHes of different fields both take effect. */
export function recordRoutes<Id, Row extends object, Changes extends object>(
  records: Records<Id, Row, Changes>,
): Route[] {
  const { path, tag, area, noun, answer } = records;
  const one = { path, tag, answer, params: z.object({ id: records.id }) as Fields<{ id: Id }> };
  const read = async (id: Id): Promise<Result<Row>> => found(await records.find(id), noun);

  async function current({ params }: { params: { id: Id } }, tx: Database): Promise<Result<Row>> {
    await records.lock(tx, params.id);
    return read(params.id);
  }

  return [
    adminRoute({
      ...one,
      method: 'GET',
      summary: `Read a ${noun}`,
      scope: `${area}:read`,
      handle: ({ params }) => read(params.id),
    }),
    adminRoute({
      ...one,
      method: 'PATCH',
      summary: `Change a ${noun}`,
      scope: `${area}:write`,
      body: jsonBody(records.changes),
      current,
      handle: (input) =>
        transactAll(async (tx) => {
          const before = await current(input, tx);
          if (!before.ok) return before;
          const changed = { ...before.value, ...input.body };
          if (same(changed, before.value)) return before;
          const saved = await records.save(changed, input.caller);
          return saved.ok ? read(input.params.id) : saved;
        }),
    }),
    adminRoute({
      ...one,
      method: 'DELETE',
      summary: `Delete a ${noun}`,
      description: [records.removal, `The answer is the ${noun} as it was.`].filter(Boolean).join(' '),
      scope: `${area}:write`,
      current,
      async handle({ caller, params }) {
        const before = await read(params.id);
        const removed = before.ok ? await records.remove(params.id, caller) : before;
        return removed.ok ? before : removed;
      },
    }),
  ];
}
