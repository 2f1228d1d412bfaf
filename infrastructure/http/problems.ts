import { BUSY, isBusy } from '@/domain/shared/busy';
import type { Problem, ProblemCode } from '@/domain/shared/result';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { wordProblem } from '@/domain/words/word-problem';

const statuses: Record<ProblemCode, number> = {
  unauthorised: 401,
  forbidden: 403,
  'not-found': 404,
  'out-of-stock': 409,
  'basket-empty': 409,
  'basket-changed': 409,
  'total-changed': 409,
  conflict: 409,
  'precondition-failed': 412,
  'too-large': 413,
  invalid: 422,
  'idempotency-key-reused': 422,
  'rate-limited': 429,
  unavailable: 503,
};

export const PROBLEM_TYPE = 'application/problem+json';

/** The body of a response that refuses a request. */
export type HttpProblem = Problem<string> & { status: number };

/** With no translator it is in English, as it must be when the database cannot say which languages the shop has. */
export function httpProblem(problem: Problem, t: Translator = english()): HttpProblem {
  return { status: statuses[problem.code], ...wordProblem(t, problem) };
}

/** Logs an error that nothing expected, and returns what the client is told of it. */
export function faultProblem(error: unknown, t: Translator = english()): HttpProblem {
  if (isBusy(error)) return httpProblem(BUSY, t);
  console.error(error);
  return { status: 500, code: 'unavailable', detail: t('serverErrors.fault') };
}
