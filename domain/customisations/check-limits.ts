import { fault, type Fault } from '../shared/faults';
import { limits } from '../shared/limits';
import { thousandths } from '../shared/units';
import type { CatalogueOption } from './catalogue-option';
import { countCharacters } from './kinds/text';

type OptionOf<Kind extends CatalogueOption['kind']> = Extract<CatalogueOption, { kind: Kind }>;

/** An option's limits must leave room for a value, and its default must be one that a shopper could give. */
export function checkLimits(option: CatalogueOption): Fault[] {
  switch (option.kind) {
    case 'choice':
      return checkDefaultKeys(option, option.default === undefined ? [] : [option.default]);
    case 'multi':
      return checkMulti(option);
    case 'measure':
      return checkMeasure(option);
    case 'text':
      return checkText(option);
    case 'date':
      return checkOrder('minDaysAhead', option.minDaysAhead, option.maxDaysAhead);
    default:
      return [];
  }
}

function checkOrder(field: string, least = -Infinity, most = Infinity): Fault[] {
  return least > most ? [fault([field], `The minimum, ${least}, is above the maximum, ${most}`)] : [];
}

function checkDefaultKeys(option: OptionOf<'choice' | 'multi'>, keys: string[]): Fault[] {
  return keys
    .filter((key) => !option.values.some((value) => value.key === key))
    .map((key) => badDefault(`"${key}" is not one of the option's values`));
}

function checkMulti(option: OptionOf<'multi'>): Fault[] {
  const { default: keys = [], maxChoices = Infinity } = option;
  const faults = checkDefaultKeys(option, keys);
  if (new Set(keys).size <= maxChoices) return faults;
  return [...faults, badDefault(`Has more values than the ${maxChoices} allowed`)];
}

function checkMeasure({ default: value, min = 0, max = Infinity, step }: OptionOf<'measure'>): Fault[] {
  if (min > max || value === undefined) return checkOrder('min', min, max);
  if (value < min) return [badDefault(`${value} is below the minimum, ${min}`)];
  if (value > max) return [badDefault(`${value} is above the maximum, ${max}`)];
  if (step && (thousandths(value) - thousandths(min)) % thousandths(step) !== 0) {
    return [badDefault(`${value} is not a whole number of steps of ${step} from ${min}`)];
  }
  return [];
}

function checkText(option: OptionOf<'text'>): Fault[] {
  const { default: text, minLength = 0, maxLength = limits.textLength } = option;
  if (minLength > maxLength || !text?.trim()) return checkOrder('minLength', minLength, maxLength);
  const length = countCharacters(text.trim());
  if (length < minLength) return [badDefault(`Is shorter than the minimum length, ${minLength}`)];
  return length > maxLength ? [badDefault(`Is longer than the maximum length, ${maxLength}`)] : [];
}

function badDefault(message: string): Fault {
  return fault(['default'], message);
}
