import { plural } from './plural';

/** An admin list is counted only this far past the start of its page, so that a long one opens as fast as a short one. */
const COUNTED_AHEAD = 1_000;

export function countLimit(page = 1, size = 0): number {
  return (page - 1) * size + COUNTED_AHEAD;
}

/** "12 orders", or "over 1,000 orders" for a count that stopped early. */
export function describeCount(count: number, noun: string, limit = countLimit()): string {
  return count > limit ? `over ${limit.toLocaleString('en')} ${noun}s` : plural(count, noun);
}
