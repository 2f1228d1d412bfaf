import { fail, ok, type Result } from './result';

/** The value, or a refusal that says what kind of thing is missing. */
export function found<T>(value: T | undefined, noun: string): Result<T> {
  return value === undefined ? fail('not-found', `There is no such ${noun}.`) : ok(value);
}
