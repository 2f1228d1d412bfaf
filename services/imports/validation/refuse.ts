import { fail, type Failure } from '@/domain/shared/result';

const MOST_LISTED = 10;
const MOST_KEPT = 10_000;
const LONGEST_QUOTE = 60;

/** Refuses a file, one fault a line. */
export function refuse(faults: string[]): Failure {
  const lines = faults.slice(0, MOST_LISTED);
  if (faults.length <= MOST_LISTED) return fail('invalid', lines.join('\n'));
  const detail = [...lines, `…and ${faults.length - MOST_LISTED} more`].join('\n');
  return { ok: false, problem: { code: 'invalid', detail, faults: faults.slice(0, MOST_KEPT) } };
}

/** Text from the file, made short and safe for one line of a terminal. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ')}"`;
}
