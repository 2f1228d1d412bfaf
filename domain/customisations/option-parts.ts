import { pick } from '../shared/pick';
import type { CatalogueOption } from './catalogue-option';
import type { OptionDisplay, OptionLimits, OptionKind } from './option';
import type { CatalogueValue } from './option-schema';
import { limitFieldsOf } from './setup-of';

export function limitsOf(option: OptionLimits & { kind: OptionKind }): OptionLimits {
  const names = limitFieldsOf(option.kind).map(([name]) => name);
  return pick(option, names);
}

export function displayOf(option: OptionDisplay): OptionDisplay {
  return pick(option, ['help', 'group', 'layer', 'tint', 'box', 'depth']);
}

export function valuesOf(option: CatalogueOption): CatalogueValue[] {
  return 'values' in option ? option.values : [];
}
