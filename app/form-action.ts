import type { z } from 'zod';
import { sentFields, formFields, type FormState } from '@/components/ui/form-state';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import type { Phrase } from '@/domain/shared/phrase';
import type { Problem, Result } from '@/domain/shared/result';
import { wordProblem } from '@/domain/words/word-problem';
import { getTranslator } from './translator';

/** A problem in the reader's words, for an action that makes its own answer. */
export async function inWords(problem: Problem): Promise<Problem<string>> {
  return wordProblem(await getTranslator(), problem);
}

/** A refusal gives back what was typed; success gives the notice, if there is one. */
export async function formAnswer(
  form: FormData,
  result: Result<unknown>,
  notice?: Phrase,
): Promise<FormState> {
  return result.ok
    ? { notices: notice ? [(await getTranslator()).say(notice)] : [] }
    : { problem: await inWords(result.problem), sent: sentFields(form) };
}

/** Parses a form, hands it on, and answers it. */
export async function handleForm<Input>(
  form: FormData,
  schema: z.ZodType<Input>,
  handle: (input: Input) => Promise<Result<unknown>>,
  notice?: Phrase,
): Promise<FormState> {
  const input = parse(schema, formFields(form));
  return formAnswer(form, input.ok ? await orBusy(handle(input.value)) : input, notice);
}
