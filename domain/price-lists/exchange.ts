import { currencyExponent, divideRounded } from '../shared/money';
import { RATE_DECIMALS } from './convert';
import { changesFrom, type CurrencyHistory } from './currency-changes';

/** What an order keeps, so that its amounts can be given in the shop's own currency. */
export interface Exchange {
  currency: string;
  /** The shop's own currency when the order was placed. */
  shopCurrency: string;
  /** Whole units of the order's currency for one of the shop's. */
  rate: number;
}

const scaled = (rate: number): bigint => BigInt(rate.toFixed(RATE_DECIMALS).replace('.', ''));

const minorUnits = (currency: string): bigint => 10n ** BigInt(currencyExponent(currency));

/** Divides by the order's rate and multiplies by any later ones. The arithmetic is exact, and rounds once. */
function exchangeInto(currency: string, amount: number, order: Exchange, laterRates: number[]): number {
  let numerator = BigInt(amount) * minorUnits(currency) * scaled(1);
  let denominator = minorUnits(order.currency) * scaled(order.rate);
  for (const rate of laterRates) {
    numerator *= scaled(rate);
    denominator *= scaled(1);
  }
  return divideRounded(numerator, denominator);
}

/** An order's amount in the currency that the shop had at the time, which is what its invoices state. */
export function inShopCurrency(amount: number, order: Exchange): number {
  return exchangeInto(order.shopCurrency, amount, order, []);
}

/** The rates that lead from one of the shop's currencies to today's, or undefined if any is not known. */
export function ratesFrom(shop: CurrencyHistory, currency: string): number[] | undefined {
  const rates = changesFrom(shop, currency)?.map(({ rate }) => rate);
  return rates?.every((rate) => rate !== null) ? rates : undefined;
}

/** An order's amount in the currency that the shop has today. It is undefined if a rate is not known. */
export function inTodaysCurrency(amount: number, order: Exchange, shop: CurrencyHistory): number | undefined {
  if (order.currency === shop.currency) return amount;
  const laterRates = ratesFrom(shop, order.shopCurrency);
  return laterRates && exchangeInto(shop.currency, amount, order, laterRates);
}

/** Adds up orders' amounts in today's currency. Those for which no rate is known are left out. */
export function sumInTodaysCurrency(parts: (Exchange & { amount: number })[], shop: CurrencyHistory): number {
  return parts.reduce((sum, part) => sum + (inTodaysCurrency(part.amount, part, shop) ?? 0), 0);
}

export function formatRate(rate: number, locale: string): string {
  return rate.toLocaleString(locale, { maximumFractionDigits: RATE_DECIMALS });
}

/** "1 GBP = 1.17 EUR". */
export function describeRate({ shopCurrency, rate, currency }: Exchange, locale: string): string {
  return `1 ${shopCurrency} = ${formatRate(rate, locale)} ${currency}`;
}
