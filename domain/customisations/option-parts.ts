import { pick } from '../shared/pick';
import type { CatalogueOption } from './catalogue-option';
import type { OptionDisplay, OptionLimits } from './option';
import type { CatalogueValue } from './option-schema';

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
