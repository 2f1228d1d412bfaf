import { z } from 'zod';
import { isCalendarDate } from '../shared/dates';
import type { Problem } from '../shared/result';
import { typedLine } from '../shared/typed-text';
import type { TypeInfo, Values } from './fields';

/** A piece of content as its form has it. */
export interface Editable {
  id: number;
  info: TypeInfo;
  url: string;
  values: Values;
  revision: string;
  active: boolean;
  deleted: boolean;
  hasDraft: boolean;
  /** The names of the restricted pages above it. */
  restrictedAbove: string[];
  /** On the shop's clock, as YYYY-MM-DDTHH:MM. */
  publishAt?: string;
  scheduleError?: string;
  /** Who saved it last. */
  who?: string;
}

/** When someone else has saved first, the refusal brings what they saved. */
export type SaveAnswer = { ok: true; value: Editable } | { ok: false; problem: Problem; theirs?: Editable };

const clockTime = z
  .string()
  .refine(
    (text) => /^.{10}T([01]\d|2[0-3]):[0-5]\d$/.test(text) && isCalendarDate(text.slice(0, 10)),
    'Choose a date and a time.',
  );

export const saveRequest = z.object({
  id: z.int32(),
  type: z.string(),
  revision: z.string(),
  changes: z.unknown(),
  then: z.enum(['keep', 'publish', 'version', 'discard', 'schedule', 'unschedule']),
  publishAt: clockTime.optional(),
});

export type SaveRequest = z.infer<typeof saveRequest>;

export const transition = z.enum(['publish', 'unpublish', 'bin', 'undelete']);

export type Transition = z.infer<typeof transition>;

export const documentCommand = z.union([
  z.object({ name: z.literal('convert'), type: z.string() }),
  z.object({ name: z.enum([...transition.options, 'clone']) }),
]);

export type DocumentCommand = z.infer<typeof documentCommand>;

export const newDocument = z.object({ name: typedLine('Give it a name.') });

export const placement = z.object({ parentId: z.int32().nullable(), beforeId: z.int32().optional() });

export function editUrl({ id, type }: { id: number; type: string }): string {
  return `/admin/content/${type}/${id}`;
}
