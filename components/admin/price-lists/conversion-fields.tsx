'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { convert } from '@/domain/price-lists/convert';
import { readAdjustment, readRate, readRoundTo } from '@/domain/price-lists/forms';
import { currencyExponent, formatDecimal, formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { ok } from '@/domain/shared/result';
import { FormSelect, FormText } from '../../ui/action-form';
import type { Choice } from '../../ui/choices';

type Typed = Record<'currency' | 'rate' | 'percent' | 'roundTo', string>;

/** In whole units of the shop's currency. One is small, because that is where coarse rounding shows. */
const EXAMPLES = [5, 40, 249];

function describeExamples(typed: Typed, shop: MoneyFormat): string {
  const currency = typed.currency || shop.currency;
  const rate = typed.currency ? readRate(typed.rate.trim()) : ok(1);
  const percent = readAdjustment(typed.percent.trim());
  const roundTo = readRoundTo(typed.roundTo.trim(), currency);
  if (!rate.ok || !percent.ok || !roundTo.ok)
    return 'Fill in the rate and the rounding to see what prices become.';
  const list = {
    currency,
    shopCurrency: shop.currency,
    rate: rate.value,
    percent: percent.value,
    roundTo: roundTo.value,
  };
  // A currency with no decimals has far larger prices.
  const unit = 10 ** (currencyExponent(shop.currency) || 2);
  return EXAMPLES.map((whole) => whole * unit)
    .map(
      (amount) =>
        `${formatMoney(amount, shop)} becomes ${formatMoney(convert(amount, list), { ...shop, currency })}.`,
    )
    .join(' ');
}

interface ConversionFieldsProps {
  shop: MoneyFormat;
  currencies: Choice[];
  saved: Typed;
}

/** A list's currency, rate and rounding, with examples that follow what is typed. */
export function ConversionFields({ shop, currencies, saved }: ConversionFieldsProps): ReactNode {
  const [typed, setTyped] = useState(saved);
  const fields = useRef<HTMLDivElement>(null);
  // The form for a new list is emptied once that list is saved.
  useEffect(() => {
    const form = fields.current?.closest('form');
    const reset = (): void => setTyped(saved);
    form?.addEventListener('reset', reset);
    return () => form?.removeEventListener('reset', reset);
  }, [saved]);

  const field = (name: keyof Typed) => ({
    name,
    defaultValue: saved[name],
    onChange: ({ target }: { target: { value: string } }) =>
      setTyped((now) => ({ ...now, [name]: target.value })),
  });
  const currency = typed.currency || shop.currency;
  return (
    <div ref={fields} data-replay-input className="group/conversion grid items-start gap-4 sm:grid-cols-2">
      <FormSelect label="Currency" choices={currencies} {...field('currency')} />
      <FormText
        label="Rate"
        aside={typed.currency && `${currency} for 1 ${shop.currency}`}
        help="It stays as you set it. Open baskets are told when it changes."
        inputMode="decimal"
        className="group-has-[option:first-child:checked]/conversion:invisible max-sm:group-has-[option:first-child:checked]/conversion:hidden"
        {...field('rate')}
      />
      <FormText
        label="Add or take off"
        aside="%"
        help="Such as 5, or −20 for a discount."
        placeholder="0"
        required={false}
        {...field('percent')}
      />
      <FormText
        label="Round to the nearest"
        aside={currency}
        help="The base price and each option are rounded separately."
        placeholder={formatDecimal(1, currency)}
        inputMode="decimal"
        required={false}
        {...field('roundTo')}
      />
      <output
        aria-label="Examples"
        className="rounded-xl border bg-white px-4 py-3 tabular-nums sm:col-span-2"
      >
        {describeExamples(typed, shop)}
      </output>
    </div>
  );
}
