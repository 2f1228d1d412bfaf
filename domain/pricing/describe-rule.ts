import { unitNames } from '../customisations/length';
import type { PriceRule } from '../customisations/option-schema';
import type { MoneyFormat } from '../shared/money';
import { message, plainNumber, signedMoney, type Phrase } from '../shared/phrase';

/** A price rule in a few words, to stand beside a choice: "+£48.00/m²". */
export function describeRule(rule: PriceRule | undefined, { currency }: MoneyFormat): Phrase | undefined {
  if (!rule) return undefined;
  if (typeof rule === 'number') return signedMoney(rule, currency);
  if ('percent' in rule)
    return message('pricing.percent', {
      sign: rule.percent < 0 ? '−' : '+',
      percent: plainNumber(Math.abs(rule.percent)),
    });
  if ('perCharacter' in rule)
    return message('pricing.perCharacter', { price: signedMoney(rule.perCharacter, currency) });
  if (!('per' in rule)) return message('pricing.bySize');
  const rate = { price: signedMoney(rule.rate, currency), unit: unitNames[rule.unit] };
  return message(rule.per.length === 2 ? 'pricing.perArea' : 'pricing.perLength', rate);
}
