import { unitNames } from '../customisations/length';
import type { PriceRule } from '../customisations/option-schema';
import type { MoneyFormat } from '../shared/money';
import { message, plainNumber, surcharge, type Phrase } from '../shared/phrase';

/** A price rule in a few words, to stand beside a choice: "+£48.00/m²". */
export function describeRule(rule: PriceRule | undefined, { currency }: MoneyFormat): Phrase | undefined {
  if (!rule) return undefined;
  if (typeof rule === 'number') return surcharge(rule, currency);
  if ('percent' in rule)
    return message('pricing.percent', {
      sign: rule.percent < 0 ? '−' : '+',
      percent: plainNumber(Math.abs(rule.percent)),
    });
  if ('perCharacter' in rule)
    return message('pricing.perCharacter', { price: surcharge(rule.perCharacter, currency) });
  if (!('per' in rule)) return message('pricing.bySize');
  const rate = { price: surcharge(rule.rate, currency), unit: unitNames[rule.unit] };
  return message(rule.per.length === 2 ? 'pricing.perArea' : 'pricing.perLength', rate);
}
