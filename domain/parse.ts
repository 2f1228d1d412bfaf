import type { z } from 'zod';
import { invalid, ok, type FieldErrors, type Result } from './result';

/** Checks input against a schema, and refuses it with the first fault of each field. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): Result<T> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  const fields: FieldErrors = {};
  for (const { path, message } of parsed.error.issues) fields[path.join('.') || 'body'] ??= message;
  return invalid(fields);
}
