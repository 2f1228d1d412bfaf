import type { z } from 'zod';
import { fault, type Fault } from '../shared/faults';
import type { commonFields } from './option-schema';

/** The fields of an option that are not limits, because they are stored in places of their own. */
export type NonLimitField = keyof typeof commonFields | 'kind' | 'default' | 'values' | 'unit';

/** How the editor asks for one limit. */
export interface LimitField {
  label: string;
  input: 'number' | 'checkbox';
}

/**
 * How an option of one kind is set up, checked and stored. Only the server and the admin load this, which keeps zod
 * out of the shopper's JavaScript. `Kind` has the rules for a shopper's answer.
 */
export interface KindSetup<Schema extends z.ZodType> {
  /** The kind's name in the admin. */
  name: string;
  /** The option in catalogue JSON. A `values` field gives it a list of values, and a `unit` field makes it a length. */
  schema: Schema;
  /** One entry for each limit in the schema, in the order that the editor shows them. */
  limits: Record<Exclude<keyof z.infer<Schema>, NonLimitField>, LimitField>;
  /** How the editor asks for the default, if it asks. */
  defaultInput?: 'select' | 'checkbox' | 'number' | 'text';
  /** The type of column that holds an answer. An answer from a list of values needs only its foreign key. */
  storedAs: 'foreign-key' | 'text' | 'number' | 'date' | 'boolean' | 'upload';
  /** Whether the editor adds a new option with Required ticked. */
  startsRequired?: boolean;
  /** Whether each of the option's values can have its own SKU, price and stock. */
  canPickVariant?: boolean;
  canPriceByCharacter?: boolean;
  /** Finds limits that leave no room for an answer, and a default that a shopper could not give. */
  check?(option: z.infer<Schema>): Fault[];
}

export function checkRange(minField: string, min = -Infinity, max = Infinity): Fault[] {
  return min > max ? [fault([minField], `The minimum, ${min}, is above the maximum, ${max}`)] : [];
}

export function badDefault(message: string): Fault {
  return fault(['default'], message);
}

export function checkDefaultKeys(keys: string[], values: { key: string }[]): Fault[] {
  return keys
    .filter((key) => !values.some((value) => value.key === key))
    .map((key) => badDefault(`"${key}" is not one of the option's values`));
}
