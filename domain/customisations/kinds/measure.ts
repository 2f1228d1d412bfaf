import { withoutInvisible } from '../../shared/invisible';
import { limits } from '../../shared/limits';
import { message, plainNumber, type Phrase } from '../../shared/phrase';
import { lengthUnits, micrometres, thousandths, type LengthUnit } from '../../shared/units';
import { outOfRange, type Kind } from '../kind';
import { length, unitNames } from '../length';
import type { ProductOption } from '../option';

const NUMBER_AND_UNIT = /^(-?(?:\d{1,12}(?:[.,]\d{0,20})?|[.,]\d{1,20}))\s*(.*)$/;
/** "1,355" is over a thousand to some shoppers and under two to others. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

const UNIT_NAMES: [RegExp, LengthUnit][] = [
  [/^(mm|mill?[ií]m[eè]t(re|er|ro)s?)$/, 'mm'],
  [/^(cms?|[cz]ent[ií]m[eè]t(re|er|ro)s?)$/, 'cm'],
  [/^(m|m[eè]t(re|er|ro)s?)$/, 'm'],
  [/^(in|inch(es)?|zoll|po|pouces?|pulg\.?|pulgadas?|["”″])$/, 'in'],
  [/^(ft|foot|feet|fuß|fuss|pi|pieds?|pies?|['’′])$/, 'ft'],
];

export function unitOf(option: ProductOption): LengthUnit {
  return option.unit ?? 'cm';
}

function between(min: number, max: number, unit: LengthUnit): Phrase {
  return message('measures.between', { min: plainNumber(min), max: plainNumber(max), unit: unitNames[unit] });
}

/** Such as "40–300 cm". Undefined when the option has no limits. */
export function describeRange(option: ProductOption): Phrase | undefined {
  const { min, max } = option;
  const unit = unitOf(option);
  if (min !== undefined && max !== undefined) return between(min, max, unit);
  if (min !== undefined) return message('measures.atLeast', { length: length(min, unit) });
  return max === undefined ? undefined : message('measures.atMost', { length: length(max, unit) });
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
  prompt: 'optionErrors.enter',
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
          ? message('optionErrors.ambiguousLength', {
              option: option.label,
              large: text.replace(',', ''),
              small: text.replace(',', '.'),
            })
          : message('optionErrors.notALength', {
              option: option.label,
              unit: unitNames[unitOf(option)],
              example: plainNumber(option.min ?? 120),
            }),
    };
  },

  validate(value, option) {
    const { label, min, max = limits.measure, step } = option;
    const unit = unitOf(option);
    if (value < (min ?? 0) || value > max) {
      const range = describeRange(option) ?? between(0, max, unit);
      return outOfRange(
        message('optionErrors.outsideRange', { option: label, range, length: length(value, unit) }),
      );
    }
    if (value === 0 && min === undefined)
      return outOfRange(message('optionErrors.notAboveZero', { option: label, unit: unitNames[unit] }));
    if (step && (thousandths(value) - thousandths(min ?? 0)) % thousandths(step) !== 0) {
      return outOfRange(
        message('optionErrors.betweenSteps', {
          option: label,
          step: length(step, unit),
          length: length(value, unit),
        }),
      );
    }
    return undefined;
  },

  describe: (value, option) => `${value} ${unitOf(option)}`,

  // The unit is read from the label, since the option's may have changed since.
  show(value, label) {
    const unit = lengthUnits.find((each) => label === `${value} ${each}`);
    return unit && length(value, unit);
  },

  leastAnswer: ({ min, step }) => min ?? step ?? 1,
};
