import type { z } from 'zod';
import { sentFields, formFields, type FormState } from '@/components/ui/form-state';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import type { Result } from '@/domain/shared/result';

/** A refusal gives back what was typed; success gives the notice, if there is one. */
export function formAnswer(form: FormData, result: Result<unknown>, notice?: string): FormState {
  return result.ok
    ? { notices: notice ? [notice] : [] }
    : { problem: result.problem, sent: sentFields(form) };
}

/** Parses a form, hands it on, and answers it. */
export async function handleForm<Input>(
  form: FormData,
  schema: z.ZodType<Input>,
  handle: (input: Input) => Promise<Result<unknown>>,
  notice?: string,
): Promise<FormState> {
  const input = parse(schema, formFields(form));
  return formAnswer(form, input.ok ? await orBusy(handle(input.value)) : input, notice);
}
