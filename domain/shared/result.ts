import { message, type Phrase } from './phrase';

/**
 * Why a request was refused. Expected failures are values; only faults throw. `wordProblem` turns its phrases into
 * strings once the reader is known.
 */
export interface Problem<Words extends Phrase = Phrase> {
  code: ProblemCode;
  /** A sentence for the person who asked. */
  detail: Words;
  /** The option key or form field at fault. */
  field?: string;
  /** Every field at fault, so that a form can mark them all at once. */
  fields?: FieldErrors<Words>;
  /** Every fault of a file, when there are more than `detail` lists. */
  faults?: string[];
  /** The total to expect, when an order's address puts it in another price list. */
  total?: number;
  currency?: string;
}

export type FieldErrors<Words extends Phrase = Phrase> = Record<string, Words>;

export type ProblemCode =
  | 'invalid'
  | 'not-found'
  | 'unauthorised'
  | 'forbidden'
  | 'too-large'
  | 'rate-limited'
  | 'conflict'
  | 'precondition-failed'
  | 'unavailable'
  | 'out-of-stock'
  | 'basket-empty'
  | 'basket-changed'
  | 'total-changed'
  | 'idempotency-key-reused';

export interface Failure {
  ok: false;
  problem: Problem;
}

export type Result<T> = { ok: true; value: T } | Failure;

export function ok<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function fail(code: ProblemCode, detail: Phrase, field?: string): Failure {
  return {
    ok: false,
    problem: field ? { code, detail, field, fields: { [field]: detail } } : { code, detail },
  };
}

/** Refuses several fields at once. The first field's error is also the problem's `detail`. */
export function invalid(fields: FieldErrors): Failure {
  const [field, detail] = Object.entries(fields)[0] ?? [undefined, message('input.notValid')];
  return { ok: false, problem: { code: 'invalid', detail, field, fields } };
}
