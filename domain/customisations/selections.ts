import { withoutInvisible } from '../shared/invisible';
import { message, oneOf, type Phrase } from '../shared/phrase';
import type { Issue } from './kind';
import { kindOf } from './kind-of';
import {
  currentDefault,
  findOption,
  findValue,
  offered,
  type HasOptions,
  type ProductOption,
  type Value,
} from './option';

/** Option values as they were typed or sent, by option key. */
export type OptionInput = Record<string, unknown>;

/** Normalised values by option key. Null records that the shopper cleared an option's default. */
export type Selections = Record<string, Value | null>;

export type Issues = Record<string, Issue>;

interface Answer {
  value?: Value | null;
  issue?: Issue;
}

function isBlank(input: unknown): boolean {
  return input === null || (typeof input === 'string' && withoutInvisible(input).trim() === '');
}

function defaultOf(option: ProductOption): Value | undefined {
  const value = currentDefault(option) ?? null;
  const parsed = isBlank(value) ? undefined : kindOf(option).parse(value, option);
  return parsed && 'value' in parsed ? (parsed.value ?? undefined) : undefined;
}

function readAnswer(option: ProductOption, input: unknown): Answer {
  const fallback = defaultOf(option);
  // Null resets a required option to its default, but a blank field is reported to the shopper as missing.
  const unanswered = input === undefined || (input === null && option.required);
  if (unanswered && fallback !== undefined) return { value: fallback };

  const parsed = unanswered || isBlank(input) ? { value: null } : kindOf(option).parse(input, option);
  if ('error' in parsed) return { issue: { code: 'invalid', message: parsed.error } };
  if (parsed.value !== null) return parsed;
  if (option.required)
    return { issue: { code: 'required', message: message(kindOf(option).prompt, { option: option.label }) } };
  return fallback === undefined ? {} : { value: null };
}

/** Whether an option's condition holds for the given selections. */
export function isShown({ when }: ProductOption, selections: Selections): boolean {
  if (!when) return true;
  const chosen = [selections[when.option] ?? false].flat();
  return chosen.some((value) => (when.in ? when.in.some((wanted) => wanted === value) : value !== false));
}

/** The sentences about an option that needs another to be answered, left unanswered, or given one of some values. */
const CONDITION_MESSAGES = {
  note: { answered: 'options.onlyWith', unanswered: 'options.onlyWithout', values: 'options.onlyWithValues' },
  removal: {
    answered: 'options.removedOnlyWith',
    unanswered: 'options.removedOnlyWithout',
    values: 'options.removedOnlyWithValues',
  },
} as const;

/** Tells a shopper what an option depends on: "Only with Lining: Blackout." */
export function describeCondition(
  product: HasOptions,
  { label, when }: ProductOption,
  as: keyof typeof CONDITION_MESSAGES = 'note',
): Phrase | undefined {
  const parent = when && findOption(product, when.option);
  if (!parent) return undefined;
  const keys = CONDITION_MESSAGES[as];
  const labels = when.in?.flatMap((key) => findValue(parent, key)?.label ?? []) ?? [];
  const values = { option: label, other: parent.label, values: oneOf(labels) };
  if (when.in?.every((wanted) => wanted === false)) return message(keys.unanswered, values);
  return message(labels.length > 0 ? keys.values : keys.answered, values);
}

/** Parses each option, fills in defaults, and drops what is hidden or empty. */
export function normalise(
  product: HasOptions,
  input: OptionInput,
): { selections: Selections; issues: Issues } {
  const selections: Selections = {};
  const issues: Issues = {};
  const visited = new Set<ProductOption>();

  function visit(option: ProductOption | undefined): void {
    if (!option || visited.has(option)) return;
    visited.add(option);
    if (option.when) visit(findOption(product, option.when.option));
    if (!isShown(option, selections)) return;
    const { value, issue } = readAnswer(option, input[option.key]);
    if (value !== undefined) selections[option.key] = value;
    if (issue) issues[option.key] = issue;
  }

  offered(product.options).forEach(visit);
  return { selections, issues };
}

/** The selections that have a value. */
export function chosen(selections: Selections): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(selections).filter((entry): entry is [string, Value] => entry[1] !== null),
  );
}

/** Refuses values for options that the product does not offer. */
export function unknownOptions(product: HasOptions & { name: string }, input: OptionInput): Issues {
  return Object.fromEntries(
    Object.keys(input)
      .filter((key) => !findOption(product, key) && !isBlank(input[key]))
      .map((key) => [
        key,
        {
          code: 'invalid',
          message: message('optionErrors.noSuchOption', { product: product.name, key: key.slice(0, 100) }),
        },
      ]),
  );
}

export function issueMessages(issues: Issues): Record<string, Phrase> {
  return Object.fromEntries(Object.entries(issues).map(([key, issue]) => [key, issue.message]));
}

/** A notice for each option that had a value and that its condition now hides. */
export function hiddenNotices(product: HasOptions, wanted: OptionInput, selections: Selections): Phrase[] {
  return offered(product.options)
    .filter(
      (option) =>
        !isShown(option, selections) && !isBlank(wanted[option.key] ?? null) && wanted[option.key] !== false,
    )
    .flatMap((option) => describeCondition(product, option, 'removal') ?? []);
}
