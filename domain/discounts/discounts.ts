import type { Context } from '../customisations/kind';
import { formatDate } from '../shared/dates';
import { withoutInvisible } from '../shared/invisible';
import { divideRounded, formatMoney, type MoneyFormat } from '../shared/money';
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
export function whyClosed(discount: Discount, { today, locale }: Context): string | undefined {
  const { code, active, startsOn, endsOn, uses, maxUses } = discount;
  if (!active) return `${code} is no longer offered.`;
  if (startsOn && today < startsOn) return `${code} starts on ${formatDate(startsOn, locale)}.`;
  if (endsOn && today > endsOn) return `${code} ended on ${formatDate(endsOn, locale)}.`;
  return maxUses !== null && uses >= maxUses ? `${code} has been used up.` : undefined;
}

/** The reason that a code gives no discount on these goods, or undefined if it gives one. */
export function whyUnusable(discount: Discount, subtotal: number, context: Context): string | undefined {
  const { code, minimumSpend } = discount;
  const short = minimumSpend !== null && subtotal < minimumSpend;
  return (
    whyClosed(discount, context) ??
    (short ? `${code} is for orders of ${formatMoney(minimumSpend, context)} or more.` : undefined)
  );
}

/** What a code takes off the goods. It is never more than they cost. */
export function amountOff({ kind, value }: Pick<Discount, 'kind' | 'value'>, subtotal: number): number {
  if (kind === 'free-delivery') return 0;
  const amount =
    kind === 'fixed' ? value : divideRounded(BigInt(subtotal) * BigInt(thousandths(value)), 100_000n);
  return Math.min(amount, subtotal);
}

export function describeDiscount({ kind, value }: Discount, format: MoneyFormat): string {
  if (kind === 'free-delivery') return 'Free delivery';
  return `${kind === 'fixed' ? formatMoney(value, format) : `${value}%`} off`;
}
