import type { Context } from '../customisations/kind';
import { withoutInvisible } from '../shared/invisible';
import { divideRounded, formatMoney, type MoneyFormat } from '../shared/money';
import { day, message, money, numeral, type Phrase } from '../shared/phrase';
import { thousandths } from '../shared/units';

export const discountKinds = {
  percent: 'A percentage off',
  fixed: 'An amount off',
  'free-delivery': 'Free delivery',
} as const;

export interface Discount {
  id: number;
  /** In capitals. */
  code: string;
  kind: keyof typeof discountKinds;
  /** A percentage, or minor units. */
  value: number;
  /** Dates at the shop, both included. */
  startsOn: string | null;
  endsOn: string | null;
  minimumSpend: number | null;
  maxUses: number | null;
  /** The most uses by one e-mail address. */
  maxUsesEach: number | null;
  uses: number;
  active: boolean;
}

export function normaliseCode(typed: string): string {
  return withoutInvisible(typed).normalize('NFKC').replace(/\s/g, '').toUpperCase();
}

/** The reason that nobody can use a code today, or undefined if they can. */
export function whyClosed(discount: Discount, { today }: Context): Phrase | undefined {
  const { code, active, startsOn, endsOn, uses, maxUses } = discount;
  if (!active) return message('discounts.withdrawn', { code });
  if (startsOn && today < startsOn) return message('discounts.notStarted', { code, date: day(startsOn) });
  if (endsOn && today > endsOn) return message('discounts.ended', { code, date: day(endsOn) });
  return maxUses !== null && uses >= maxUses ? message('discounts.usedUp', { code }) : undefined;
}

/** The reason that a code gives no discount on these goods, or undefined if it gives one. */
export function whyUnusable(discount: Discount, subtotal: number, context: Context): Phrase | undefined {
  const { code, minimumSpend } = discount;
  const short = minimumSpend !== null && subtotal < minimumSpend;
  return (
    whyClosed(discount, context) ??
    (short
      ? message('discounts.minimumSpend', { code, amount: money(minimumSpend, context.currency) })
      : undefined)
  );
}

/** What a code takes off the goods. It is never more than they cost. */
export function amountOff({ kind, value }: Pick<Discount, 'kind' | 'value'>, subtotal: number): number {
  if (kind === 'free-delivery') return 0;
  const amount =
    kind === 'fixed' ? value : divideRounded(BigInt(subtotal) * BigInt(thousandths(value)), 100_000n);
  return Math.min(amount, subtotal);
}

/** What a code on the basket gives, for the shopper: "SPRING: 10% off". */
export function describeCode({ code, kind, value }: Discount, currency: string): Phrase {
  if (kind === 'free-delivery') return message('discounts.freeDelivery', { code });
  return kind === 'fixed'
    ? message('discounts.amountOff', { code, amount: money(value, currency) })
    : message('discounts.percentOff', { code, percent: numeral(value) });
}

/** What a code gives, for staff. */
export function describeDiscount({ kind, value }: Discount, format: MoneyFormat): string {
  if (kind === 'free-delivery') return 'Free delivery';
  return `${kind === 'fixed' ? formatMoney(value, format) : `${value}%`} off`;
}
