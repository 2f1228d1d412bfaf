import { convert } from './convert';
import type { PriceList } from './price-list';

/** One change of the shop's own currency. */
export interface CurrencyChange {
  from: string;
  to: string;
  /** Whole units of the new currency for one of the old. Null until the owner has given it. */
  rate: number | null;
  /** Prices were converted at the rate, to a multiple of this many minor units. Null if their figures were kept. */
  roundTo: number | null;
  /** Versions of content up to this one have their prices in the old currency. */
  lastVersionId: number;
}

/** A change that the owner is about to make. */
export type CurrencyChoice = Omit<CurrencyChange, 'lastVersionId'>;

export interface SamplePrice {
  kind: 'For sale' | 'Delivery' | 'Discount code';
  name: string;
  amount: number;
}

export interface CurrencyPreview {
  prices: (SamplePrice & { after: number })[];
  lists: { before: PriceList; after: PriceList }[];
}

/** Names a choice, so that a confirmation counts only for the one that was previewed. */
export function nameChoice({ to, rate, roundTo }: CurrencyChoice): string {
  return [to, rate, roundTo].join(' ');
}

export interface CurrencyHistory {
  currency: string;
  /** Oldest first. */
  currencyChanges: CurrencyChange[];
}

/** Turns amounts in the shop's old currency into its new one. */
export interface Repricer {
  price(amount: number): number;
  /** For a price per character or per length, which would be badly distorted if it were rounded like a whole price. */
  perUnit(amount: number): number;
}

/** Keeping the figures is converting at a rate of one, so 12.50 stays 12.50 however many decimals a currency has. */
export function repricerOf({ from, to, rate, roundTo }: CurrencyChoice): Repricer {
  const conversion = {
    shopCurrency: from,
    currency: to,
    rate: roundTo === null ? 1 : (rate ?? 1),
    percent: 0,
  };
  // Rounding never makes something free.
  const toMultipleOf = (step: number) => (amount: number) =>
    convert(amount, { ...conversion, roundTo: step }) || Math.sign(amount) * step;
  return { price: toMultipleOf(roundTo ?? 1), perUnit: toMultipleOf(1) };
}

/** What a price has become after some changes, oldest first. */
export function priceAfter(changes: CurrencyChange[], amount: number): number {
  return changes.reduce((price, change) => repricerOf(change).price(price), amount);
}

/** The changes that a version of content was saved before. */
export function changesSinceVersion(
  { currencyChanges }: CurrencyHistory,
  versionId: number,
): CurrencyChange[] {
  return currencyChanges.filter(({ lastVersionId }) => versionId <= lastVersionId);
}

export function currencyOfVersion(history: CurrencyHistory, versionId: number): string {
  return changesSinceVersion(history, versionId)[0]?.from ?? history.currency;
}

/** The changes that lead from one of the shop's currencies to today's, or undefined if they were not recorded. */
export function changesFrom(history: CurrencyHistory, currency: string): CurrencyChange[] | undefined {
  if (currency === history.currency) return [];
  const index = history.currencyChanges.findLastIndex(({ from }) => from === currency);
  const change = history.currencyChanges[index];
  const later = { ...history, currencyChanges: history.currencyChanges.slice(index + 1) };
  const rest = change && changesFrom(later, change.to);
  return rest && [change, ...rest];
}

/** The changes, with the rate at which the shop left a currency. A change that was never recorded is added as the oldest. */
export function withRate(history: CurrencyHistory, from: string, rate: number): CurrencyChange[] {
  const [change] = changesFrom(history, from) ?? [];
  return change
    ? history.currencyChanges.map((each) => (each === change ? { ...each, rate } : each))
    : [{ from, to: history.currency, rate, roundTo: null, lastVersionId: 0 }, ...history.currencyChanges];
}
