import { type MoneyFormat } from '../shared/money';
import { allOf, joined, message, money, signedMoney, type Phrase } from '../shared/phrase';
import { taxLines } from './components';
import type { Totals } from './totals';

export interface NamedTotals extends Totals {
  taxName: string;
  discountCode?: string | null;
  /** Set beside lines that are shown at the catalogue's prices, when the subtotal is not their sum. */
  taxAdjustment?: number;
  reverseCharge?: boolean;
}

interface DescribedTotals {
  /** What adds up to the total. */
  parts: [name: Phrase, amount: Phrase][];
  /** How the total splits into net and tax, when prices include it, and whether the reverse charge applies. */
  included?: Phrase;
}

/** Totals in words, the same on every page and in mail. With no delivery, there is no line for it. */
export function describeTotals(
  totals: NamedTotals,
  deliveryName: string | undefined,
  { currency }: Pick<MoneyFormat, 'currency'>,
): DescribedTotals {
  const { subtotal, discount, discountCode, delivery, tax, taxName, total, pricesIncludeTax } = totals;

  const taxes = taxLines(totals.taxes, taxName).filter((line) => line.tax !== 0);
  const { taxAdjustment = 0 } = totals;
  const parts: DescribedTotals['parts'] = [
    [message('totals.subtotal'), money(subtotal - taxAdjustment, currency)],
  ];
  if (taxAdjustment !== 0)
    parts.push([message('totals.taxAdjustment', { taxName }), signedMoney(taxAdjustment, currency)]);
  if (discount > 0)
    parts.push([
      discountCode ? message('totals.discountByCode', { code: discountCode }) : message('totals.discount'),
      signedMoney(-discount, currency),
    ]);
  if (deliveryName)
    parts.push([deliveryName, delivery === 0 ? message('totals.free') : money(delivery, currency)]);
  const reverseCharge = totals.reverseCharge ? message('totals.reverseCharge') : undefined;
  if (!pricesIncludeTax) {
    for (const { name, percent, tax } of taxes)
      parts.push([message('totals.taxAtRate', { taxName: name, percent }), money(tax, currency)]);
    return { parts, included: reverseCharge };
  }
  if (tax === 0) return { parts, included: reverseCharge };
  const bands = taxes.map(({ name, percent, tax }) =>
    message('totals.amountOfTax', { amount: money(tax, currency), taxName: name, percent }),
  );
  const split = message('totals.netAndTaxes', { net: money(total - tax, currency), taxes: allOf(bands) });
  return { parts, included: reverseCharge ? joined([split, reverseCharge], '. ') : split };
}
