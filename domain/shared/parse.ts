import type { z } from 'zod';
import { message } from './phrase';
import { invalid, ok, type FieldErrors, type Result } from './result';
import { readSchemaError } from './schema-error';

/** Checks input against a schema, and reports the first error of each field. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): Result<T> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  const fields: FieldErrors = {};
  for (const issue of parsed.error.issues) {
    if (issue.code === 'unrecognized_keys')
      fields[[...issue.path, issue.keys[0]].join('.')] = message('input.noSuchField', {
        name: issue.keys[0] ?? '',
      });
    else fields[issue.path.join('.') || 'body'] ??= readSchemaError(issue.message);
  }
  return invalid(fields);
}
