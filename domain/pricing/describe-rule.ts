import type { PriceRule } from '../customisations/option-schema';
import { formatSurcharge, type MoneyFormat } from '../shared/money';

/** A price rule in a few words, to stand beside a choice: "+£48.00/m²". */
export function describeRule(rule: PriceRule | undefined, format: MoneyFormat): string | undefined {
  if (!rule) return undefined;
  if (typeof rule === 'number') return formatSurcharge(rule, format);
  if ('percent' in rule) return `${rule.percent < 0 ? '−' : '+'}${Math.abs(rule.percent)}%`;
  if ('perCharacter' in rule) return `${formatSurcharge(rule.perCharacter, format)} a character`;
  if ('per' in rule)
    return `${formatSurcharge(rule.rate, format)}/${rule.unit}${rule.per.length === 2 ? '²' : ''}`;
  return 'Priced by size';
}
