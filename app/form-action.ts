import type { z } from 'zod';
import { echo, formFields, type FormState } from '@/components/ui/form-state';
import { parse } from '@/domain/parse';
import type { Result } from '@/domain/result';

/** Parses a form and hands it on. A refusal gives back what was typed; success gives the notice, if there is one. */
export async function handleForm<Input>(
  form: FormData,
  schema: z.ZodType<Input>,
  handle: (input: Input) => Promise<Result<unknown>>,
  notice?: string,
): Promise<FormState> {
  const input = parse(schema, formFields(form));
  const result = input.ok ? await handle(input.value) : input;
  return result.ok ? { notices: notice ? [notice] : [] } : { problem: result.problem, sent: echo(form) };
}
