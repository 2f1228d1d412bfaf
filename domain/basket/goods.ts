import { ofOption } from '../customisations/customisation';
import { kindOf } from '../customisations/kind-of';
import { findValue } from '../customisations/option';
import type { Carried } from '../delivery/delivery';
import { convert } from '../price-lists/convert';
import { sumOf } from '../shared/money';
import { inImperial } from '../shared/weights';
import { STANDARD_CLASS } from '../tax/tax';
import type { Review, ReviewedLine } from './review';

/** What tax and delivery need to know about a line. Amounts and weight are for the line's whole quantity. */
export interface Goods extends Carried {
  amount: number;
  quantity?: number;
  taxClass: string;
  isTicket?: boolean;
  /** Working days to make the line. Absent when neither the product nor its options give any. */
  leadDays?: number;
  /** The earliest date by which the shopper has asked for the goods, in an option such as "Needed by". */
  wanted?: { product: string; label: string; date: string };
}

function leadDaysOf({ product, today }: ReviewedLine): number | undefined {
  const extras = product.options.flatMap((option) => {
    const chosen = ofOption(today.customisations, option);
    return chosen.length > 0
      ? [option.leadDays, ...chosen.map(({ value }) => findValue(option, value)?.leadDays)]
      : [];
  });
  const days = [product.terms.leadDays, ...extras].filter((each) => each !== undefined);
  return days.length > 0 ? Math.max(0, sumOf(days, Number)) : undefined;
}

function earliestNeededBy({ product, today }: ReviewedLine): Goods['wanted'] {
  return product.options
    .flatMap((option) => {
      const value = today.selections[option.key] ?? null;
      const date = value !== null && kindOf(option).neededBy?.(value, option);
      return date ? { product: product.name, label: option.label, date } : [];
    })
    .sort((a, b) => a.date.localeCompare(b.date))[0];
}

export function goodsOf({ lines }: Review): Goods[] {
  return lines.map((reviewed) => {
    const { line, product, today, total } = reviewed;
    const gramsEach = today.variant?.weightGrams ?? product.weightGrams ?? 0;
    return {
      amount: total,
      quantity: line.quantity,
      isTicket: product.isTicket,
      taxClass: product.terms.taxClass ?? STANDARD_CLASS,
      delivered: product.delivered,
      weightGrams: gramsEach * line.quantity,
      imperialGrams: inImperial(gramsEach).exactGrams * line.quantity,
      surcharge: convert(product.terms.deliverySurcharge ?? 0, product.priceList) * line.quantity,
      leadDays: leadDaysOf(reviewed),
      wanted: earliestNeededBy(reviewed),
    };
  });
}
