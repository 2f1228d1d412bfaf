import type { CatalogueOption, CatalogueValue } from './option-schema';
import type { OptionDisplay, OptionLimits } from './product';

function pick<T extends object, Key extends keyof T>(source: T, keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(
    keys.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]])),
  ) as Pick<T, Key>;
}

export function limitsOf(option: OptionLimits & { key: string }): OptionLimits {
  return pick(option, [
    'min',
    'max',
    'step',
    'minLength',
    'maxLength',
    'multiline',
    'maxChoices',
    'minDaysAhead',
    'maxDaysAhead',
  ]);
}

export function displayOf(option: OptionDisplay): OptionDisplay {
  return pick(option, ['help', 'group', 'layer', 'tint', 'box', 'depth']);
}

export function valuesOf(option: CatalogueOption): CatalogueValue[] {
  return option.kind === 'choice' || option.kind === 'multi' ? option.values : [];
}
