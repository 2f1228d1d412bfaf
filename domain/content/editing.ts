import { z } from 'zod';
import { isCalendarDate } from '../shared/dates';
import type { Problem } from '../shared/result';
import { typedLine } from '../shared/typed-text';
import type { TypeInfo, Values } from './fields';

/** A piece of content as it is sent to the editing form. */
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
  /** When the draft is to be published, in the shop's time zone, as YYYY-MM-DDTHH:MM. */
  publishAt?: string;
  scheduleError?: string;
  /** Who saved it last. */
  who?: string;
}

/** If someone else has saved first, the refusal includes what they saved, as `theirs`. */
export type SaveAnswer = { ok: true; value: Editable } | { ok: false; problem: Problem; theirs?: Editable };

const localDateTime = z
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
  /** What to do once the changes are in the draft. `keep` does nothing more, and `version` saves an unpublished version. */
  then: z.enum(['keep', 'publish', 'version', 'discard', 'schedule', 'unschedule']),
  publishAt: localDateTime.optional(),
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

export function translateUrl(content: { id: number; type: string }, language?: string): string {
  return `${editUrl(content)}/translations${language ? `?language=${language}` : ''}`;
}
