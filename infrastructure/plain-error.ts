import type { Problem } from '@/domain/shared/result';
import { english, inEnglish } from '@/domain/words/english';
import { wordProblem } from '@/domain/words/word-problem';

/** An error that the person running the shop can fix. It is shown as one sentence, with no stack trace. */
export class PlainError extends Error {
  /** What a command prints for this error under `--json`. */
  problem: Problem<string> = { code: 'invalid', detail: this.message };

  /** Overrides the code that the command exits with when it fails. */
  exitCode?: number;

  static from(problem: Problem, outcome: string): PlainError {
    return Object.assign(new PlainError(`${outcome}\n${inEnglish(problem.detail)}`), {
      problem: wordProblem(english(), problem),
    });
  }
}
