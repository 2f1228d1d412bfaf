import type { z } from 'zod';
import { quote } from './refuse';

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

const UNITS: Record<string, string> = { string: 'character', array: 'item' };

/** A plain message for each zod issue that has no message of its own in the schema. */
export function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return `Must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${describeValue(issue.input)}`;
    case 'too_big':
      return describeLimit('at most', issue.maximum, issue.origin);
    case 'too_small':
      return describeLimit(issue.inclusive ? 'at least' : 'more than', issue.minimum, issue.origin);
    case 'invalid_value':
      return `Must be one of: ${issue.values.join(', ')}`;
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? `Must be one of: ${issue.options.join(', ')}`
        : undefined;
    case 'invalid_key':
      return issue.issues[0]?.message;
    case 'not_multiple_of':
      return `Must be a multiple of ${issue.divisor}`;
    case 'unrecognized_keys':
      return `Has no field called ${issue.keys.slice(0, 10).map(quote).join(' or ')}`;
    default:
      return undefined;
  }
}

/** Describes the limit that a value exceeded. For a union, it looks in the member that the value otherwise fits. */
function exceededLimit(issue: z.core.$ZodIssue): string | undefined {
  if (issue.code === 'too_big') return describeLimit('at most', issue.maximum, issue.origin);
  if (issue.code === 'too_small' && issue.minimum < 0)
    return describeLimit('at least', issue.minimum, issue.origin);
  if (issue.code !== 'invalid_union') return undefined;
  return issue.errors
    .map((issues) => issues.map(exceededLimit))
    .find((limits) => limits.every(Boolean))
    ?.at(-1);
}

/**
 * A field may have one message for all its faults, which does not mention the limit. The limit is then described
 * instead.
 */
export function messageWithLimit(issue: z.core.$ZodIssue): string {
  const namesLimit = /\b(?:at most|at least|over|than) \D?\d/i.test(issue.message);
  return (!namesLimit && exceededLimit(issue)) || issue.message;
}

function describeLimit(relation: string, limit: number | bigint, origin: string): string {
  const unit = UNITS[origin];
  return unit
    ? `Must have ${relation} ${limit} ${unit}${limit === 1 ? '' : 's'}`
    : `Must be ${relation} ${limit}`;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
