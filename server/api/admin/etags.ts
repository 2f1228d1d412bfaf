import { digest } from '@/db/tokens';
import { fail, type Failure } from '@/domain/shared/result';

/** A hash of the answer itself, so that it changes when, and only when, something that the caller can see does. */
export function etagOf(answer: unknown): string {
  return `"${digest(JSON.stringify(answer)).slice(0, 27)}"`;
}

/**
 * Refuses a write unless `If-Match` names what a GET would answer now, which is undefined if there is nothing there.
 * A proxy that compresses an answer marks its tag as weak, so the mark is ignored.
 */
export function refuseStale(ifMatch: string | undefined, current: unknown): Failure | undefined {
  if (ifMatch === undefined) return undefined;
  const tags = ifMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  return current !== undefined && (tags.includes('*') || tags.includes(etagOf(current)))
    ? undefined
    : fail('precondition-failed', 'It has changed since you read it, so nothing was written. Read it again.');
}
