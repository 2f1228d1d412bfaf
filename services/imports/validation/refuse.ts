import { fail, type Failure } from '@/domain/shared/result';

const MAX_LISTED = 10;
const MAX_KEPT = 10_000;
const MAX_QUOTE_LENGTH = 60;

/** Refuses a file, with one fault on each line of the message. */
export function refuse(faults: string[]): Failure {
  const lines = faults.slice(0, MAX_LISTED);
  if (faults.length <= MAX_LISTED) return fail('invalid', lines.join('\n'));
  const detail = [...lines, `…and ${faults.length - MAX_LISTED} more`].join('\n');
  return { ok: false, problem: { code: 'invalid', detail, faults: faults.slice(0, MAX_KEPT) } };
}

/** Quotes text from the file, shortened and made safe to print on one line of a terminal. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ')}"`;
}
