import type { Phrase } from './phrase';

// A zod error can only be a string, so a phrase crosses zod as JSON. Unicode reserves this character for such private use.
const MARK = '\uFDD0';

/** A phrase as the error of a zod schema: `z.string(schemaError(message('accounts.enterYourName')))`. */
export function schemaError(phrase: Phrase): string {
  return typeof phrase === 'string' ? phrase : MARK + JSON.stringify(phrase);
}

/** The phrase in a zod issue's `message`. `parse` calls this, so only code that reads zod's issues itself needs to. */
export function readSchemaError(error: string): Phrase {
  return error.startsWith(MARK) ? (JSON.parse(error.slice(MARK.length)) as Phrase) : error;
}
