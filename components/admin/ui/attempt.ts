import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import { fail, type Failure } from '@/domain/shared/result';
import { wordProblem } from '@/domain/words/word-problem';
import { reloadAfterUpgrade } from '../../ui/reload-after-upgrade';

function isFailure(answer: unknown): answer is Failure {
  return typeof answer === 'object' && answer !== null && 'ok' in answer && answer.ok === false;
}

/** A rule may refuse with any message. The catalogue is large, so it is fetched only when one does. */
async function withEnglishProblem<T>(answer: T): Promise<T> {
  if (!isFailure(answer)) return answer;
  const { detail, fields = {} } = answer.problem;
  if ([detail, ...Object.values(fields)].every((phrase) => typeof phrase === 'string')) return answer;
  const { english } = await import('@/domain/words/english');
  return { ...answer, problem: wordProblem(english(), answer.problem) };
}

/** Awaits a server action. A lost connection becomes a `Failure`, so that the screen and its unsaved work survive. */
export function attempt<T>(actionResult: Promise<T>): Promise<T | Failure> {
  return actionResult.then(withEnglishProblem).catch((error: unknown) => {
    unstable_rethrow(error);
    if (unstable_isUnrecognizedActionError(error)) return fail('unavailable', reloadAfterUpgrade());
    return fail(
      'unavailable',
      'The shop could not be reached. Your changes are still here, so please try again.',
    );
  });
}
