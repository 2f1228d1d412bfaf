import { lookup } from '../shared/lookup';
import type { KindSetup, LimitField } from './kind-setup';
import { choiceSetup } from './kinds/choice-setup';
import { colourSetup } from './kinds/colour-setup';
import { dateSetup } from './kinds/date-setup';
import { measureSetup } from './kinds/measure-setup';
import { multiSetup } from './kinds/multi-setup';
import { textSetup } from './kinds/text-setup';
import { toggleSetup } from './kinds/toggle-setup';
import { uploadSetup } from './kinds/upload-setup';
import type { OptionKind, OptionLimits } from './option';

/**
 * Every kind of option, in the order that the admin lists them. Register a new kind here. The type checker then asks
 * for its rules in kind-of.ts, and for its input in components/customisations/option-field.tsx.
 */
export const setups = [
  choiceSetup,
  multiSetup,
  toggleSetup,
  measureSetup,
  textSetup,
  colourSetup,
  dateSetup,
  uploadSetup,
];

export type OptionSchema = (typeof setups)[number]['schema'];

export const optionKinds = setups.map(({ schema }) => schema.shape.kind.value);

const findSetup = lookup(setups.map((setup) => [setup.schema.shape.kind.value, setup]));

export function setupOf(kind: OptionKind): KindSetup<OptionSchema> {
  return findSetup(kind);
}

export function limitFieldsOf(kind: OptionKind): [keyof OptionLimits, LimitField][] {
  return Object.entries(setupOf(kind).limits) as [keyof OptionLimits, LimitField][];
}

export function hasValues(kind: OptionKind): boolean {
  return 'values' in setupOf(kind).schema.shape;
}

/** Whether the answer is a length, which price rules can charge by. */
export function hasUnit(kind: OptionKind): boolean {
  return 'unit' in setupOf(kind).schema.shape;
}
