import { message } from './phrase';
import type { Failure, Problem } from './result';

/** The answer to a request that gave up waiting for the database. What it was writing has been rolled back. */
export const BUSY: Problem = {
  code: 'unavailable',
  detail: message('forms.busy'),
};

export const BUSY_RETRY_SECONDS = 5;

const DIGEST = 'SHOP_BUSY';

/** It is known by its digest, which is the only part of an error that Next passes on to the browser. */
export class Busy extends Error {
  readonly digest = DIGEST;
}

/** Whether this error, or one that caused it, means that the database was too busy. */
export function isBusy(error: unknown): boolean {
  return error instanceof Error && (('digest' in error && error.digest === DIGEST) || isBusy(error.cause));
}

/** Turns a wait that was too long into a refusal, for a caller that has someone to tell. */
export async function orBusy<T>(work: Promise<T>): Promise<T | Failure> {
  try {
    return await work;
  } catch (error) {
    if (!isBusy(error)) throw error;
    return { ok: false, problem: BUSY };
  }
}
