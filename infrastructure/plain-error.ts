import type { Problem } from '@/domain/shared/result';

/** An error that the person running the shop can fix. It is shown as one sentence, with no stack trace. */
export class PlainError extends Error {
  /** What a command prints for this error under `--json`. */
  problem: Problem = { code: 'invalid', detail: this.message };

  /** Overrides the code that the command exits with when it fails. */
  exitCode?: number;

  static from(problem: Problem, outcome: string): PlainError {
    return Object.assign(new PlainError(`${outcome}\n${problem.detail}`), { problem });
  }
}
