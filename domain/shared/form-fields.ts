import { z } from 'zod';
import { typedLine } from './typed-text';

export const ticked = z.stringbool().default(false);
export const name = typedLine('Give it a name.', 80);

export function keyOf<T extends object>(choices: T): z.ZodType<keyof T & string> {
  return z.enum(Object.keys(choices) as (keyof T & string)[], 'Choose one.');
}

export const namedForm = z.object({ name });
