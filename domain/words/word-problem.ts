import type { Problem } from '../shared/result';
import type { Translator } from './translator';

/** A problem in words, as a form or the API answers with it. */
export function wordProblem(t: Translator, problem: Problem): Problem<string> {
  const { fields, ...rest } = problem;
  const errors = Object.entries(fields ?? {}).map(([name, error]) => [name, t.say(error)]);
  return { ...rest, detail: t.say(problem.detail), ...(fields && { fields: Object.fromEntries(errors) }) };
}
