import { formatMoney, type MoneyFormat } from '../shared/money';
import type { Totals } from './totals';

export interface NamedTotals extends Totals {
  taxName: string;
  discountCode?: string | null;
}

interface DescribedTotals {
  /** What adds up to the total. */
  parts: [name: string, amount: string][];
  /** How the total splits into net and tax, when prices include it. */
  included?: string;
}

/** Totals in words, the same on every page and in mail. With no delivery, there is no line for it. */
export function describeTotals(
  totals: NamedTotals,
  deliveryName: string | undefined,
  format: MoneyFormat,
): DescribedTotals {
  const { subtotal, discount, discountCode, delivery, tax, taxName, total, pricesIncludeTax } = totals;
  const money = (amount: number): string => formatMoney(amount, format);
  const taxes = totals.taxes.filter((band) => band.tax !== 0);
  const parts: DescribedTotals['parts'] = [['Subtotal', money(subtotal)]];
  if (discount > 0)
    parts.push([discountCode ? `Discount (${discountCode})` : 'Discount', `−${money(discount)}`]);
  if (deliveryName) parts.push([deliveryName, delivery === 0 ? 'Free' : money(delivery)]);
  if (!pricesIncludeTax) {
    for (const band of taxes) parts.push([`${taxName} at ${band.taxPercent}%`, money(band.tax)]);
    return { parts };
  }
  const bands = taxes.map((band) => `${money(band.tax)} ${taxName} at ${band.taxPercent}%`);
  return { parts, included: tax === 0 ? undefined : `${money(total - tax)} net, and ${bands.join(' and ')}` };
}
