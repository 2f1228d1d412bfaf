import { withoutInvisible } from '../../shared/invisible';
import { limits } from '../../shared/limits';
import { micrometres, thousandths, type LengthUnit } from '../../shared/units';
import { outOfRange, type Kind } from '../kind';
import type { ProductOption } from '../option';

const NUMBER_AND_UNIT = /^(-?(?:\d{1,12}(?:[.,]\d{0,20})?|[.,]\d{1,20}))\s*(.*)$/;
/** "1,355" is over a thousand to some shoppers and under two to others. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

const UNIT_NAMES: [RegExp, LengthUnit][] = [
  [/^(mm|millimet(re|er)s?)$/, 'mm'],
  [/^(cms?|centimet(re|er)s?)$/, 'cm'],
  [/^(m|met(re|er)s?)$/, 'm'],
  [/^(in|inch(es)?|["”″])$/, 'in'],
  [/^(ft|foot|feet|['’′])$/, 'ft'],
];

export function unitOf(option: ProductOption): LengthUnit {
  return option.unit ?? 'cm';
}

/** Such as "40–300 cm". Undefined when the option has no limits. */
export function describeRange(option: ProductOption): string | undefined {
  const { min, max } = option;
  const unit = unitOf(option);
  if (min !== undefined && max !== undefined) return `${min}–${max} ${unit}`;
  if (min !== undefined) return `at least ${min} ${unit}`;
  return max === undefined ? undefined : `at most ${max} ${unit}`;
}

/** Converts a typed length to the given unit, or says why it cannot. */
export function parseLength(text: string, unit: LengthUnit): number | 'unreadable' | 'ambiguous' {
  const [, digits, unitName] = NUMBER_AND_UNIT.exec(withoutInvisible(text).trim().toLowerCase()) ?? [];
  const typedUnit = unitName ? UNIT_NAMES.find(([name]) => name.test(unitName))?.[1] : unit;
  if (!digits || !typedUnit) return 'unreadable';
  if (AMBIGUOUS.test(digits)) return 'ambiguous';
  return thousandths((Number(digits.replace(',', '.')) * micrometres[typedUnit]) / micrometres[unit]) / 1_000;
}

export const measure: Kind<number> = {
  prompt: 'Enter',
  // Goods are cut to a measurement even when it is the default one.
  personal: 'always',
  drawnAs: 'words',

  parse(input, option) {
    const text = typeof input === 'number' || typeof input === 'string' ? String(input).trim() : '';
    const value = parseLength(text, unitOf(option));
    if (typeof value === 'number') return { value };
    return {
      error:
        value === 'ambiguous'
          ? `${option.label}: write ${text.replace(',', '')} or ${text.replace(',', '.')}, so that we cannot misread it.`
          : `${option.label} must be a number of ${unitOf(option)}, such as ${option.min ?? 120}.`,
    };
  },

  validate(value, option) {
    const { label, min, max = limits.measure, step } = option;
    const unit = unitOf(option);
    if (value < (min ?? 0) || value > max) {
      return outOfRange(
        `${label} must be ${describeRange(option) ?? `0–${max} ${unit}`}, not ${value} ${unit}.`,
      );
    }
    if (value === 0 && min === undefined) return outOfRange(`${label} must be more than 0 ${unit}.`);
    if (step && (thousandths(value) - thousandths(min ?? 0)) % thousandths(step) !== 0) {
      return outOfRange(`${label} goes in steps of ${step} ${unit}, so ${value} ${unit} cannot be made.`);
    }
    return undefined;
  },

  describe: (value, option) => `${value} ${unitOf(option)}`,

  leastAnswer: ({ min, step }) => min ?? step ?? 1,
};
