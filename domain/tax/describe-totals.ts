import { formatMoney, formatSurcharge, type MoneyFormat } from '../shared/money';
import { taxLines } from './components';
import type { Totals } from './totals';

export interface NamedTotals extends Totals {
  taxName: string;
  discountCode?: string | null;
  /** Set beside lines that are shown at the catalogue's prices, when the subtotal is not their sum. */
  taxAdjustment?: number;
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
  const taxes = taxLines(totals.taxes, taxName).filter((line) => line.tax !== 0);
  const { taxAdjustment = 0 } = totals;
  const parts: DescribedTotals['parts'] = [['Subtotal', money(subtotal - taxAdjustment)]];
  if (taxAdjustment !== 0) parts.push([`${taxName} adjustment`, formatSurcharge(taxAdjustment, format)]);
  if (discount > 0)
    parts.push([discountCode ? `Discount (${discountCode})` : 'Discount', `−${money(discount)}`]);
  if (deliveryName) parts.push([deliveryName, delivery === 0 ? 'Free' : money(delivery)]);
  if (!pricesIncludeTax) {
    for (const band of taxes) parts.push([`${band.name} at ${band.percent}%`, money(band.tax)]);
    return { parts };
  }
  const bands = taxes.map((band) => `${money(band.tax)} ${band.name} at ${band.percent}%`);
  return { parts, included: tax === 0 ? undefined : `${money(total - tax)} net, and ${bands.join(' and ')}` };
}
