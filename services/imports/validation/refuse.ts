import { sumOf } from '@/domain/shared/money';
import { fail, type Failure } from '@/domain/shared/result';
import { firstOf, type List } from '../scratch/stored-list';

const MAX_LISTED = 10;
const MAX_KEPT = 10_000;
const MAX_QUOTE_LENGTH = 60;

/** Refuses a file, with one fault on each line of the message. */
export function refuse(...lists: List<string>[]): Failure {
  const count = sumOf(lists, ({ length }) => length);
  const faults = firstOf(MAX_KEPT, ...lists);
  if (count <= MAX_LISTED) return fail('invalid', faults.join('\n'));
  const detail = [...faults.slice(0, MAX_LISTED), `…and ${count - MAX_LISTED} more`].join('\n');
  return { ok: false, problem: { code: 'invalid', detail, faults } };
}

/** Quotes text from the file, shortened and made safe to print on one line of a terminal. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ')}"`;
}
