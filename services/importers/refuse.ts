import { fail, type Failure } from '@/domain/result';

const MOST_LISTED = 10;
const LONGEST_QUOTE = 60;

/** Refuses a file, one fault a line. */
export function refuse(faults: string[]): Failure {
  const lines = faults.slice(0, MOST_LISTED);
  if (faults.length > MOST_LISTED) lines.push(`…and ${faults.length - MOST_LISTED} more`);
  return fail('invalid', lines.join('\n'));
}

/** Text from the file, made short and safe for one line of a terminal. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cs}]+/gu, ' ')}"`;
}
