/** How amounts in the shop's own currency become a list's. It is all that a shopper's browser is told of the list. */
export interface Conversion {
  /** The list's name in `prices`, in the API and in caches. It never changes. */
  key: string;
  currency: string;
  shopCurrency: string;
  /** Whole units of the list's currency for one of the shop's. */
  rate: number;
  /** Added after the rate. A negative number is a discount. */
  percent: number;
  /** Each amount is a multiple of this many minor units. */
  roundTo: number;
}

/** Prices for shoppers in some countries, for the members of a group, or for a group's members in some countries. */
export interface PriceList extends Conversion {
  id: number;
  name: string;
  countries: string[];
  groupId: number | null;
}

/** Amounts that replace the converted one, by the list's key. Each is in minor units of its list's currency. */
export type HandSetPrices = Record<string, number>;

/** What decides which list someone buys from. */
export interface Buyer {
  country: string;
  groupIds: number[];
}

/** A group's list for the country wins, then a group's list for anywhere, then the country's. On a tie, the oldest wins. */
export function choosePriceList(lists: PriceList[], { country, groupIds }: Buyer): PriceList | undefined {
  const ofGroups = lists.filter(({ groupId }) => groupId !== null && groupIds.includes(groupId));
  return (
    ofGroups.find(({ countries }) => countries.includes(country)) ??
    ofGroups.find(({ countries }) => countries.length === 0) ??
    lists.find(({ groupId, countries }) => groupId === null && countries.includes(country))
  );
}

export function conversionOf({
  key,
  currency,
  shopCurrency,
  rate,
  percent,
  roundTo,
}: Conversion): Conversion {
  return { key, currency, shopCurrency, rate, percent, roundTo };
}

/** Whether shoppers have a country to choose. A list for a group alone gives them none. */
export function dependsOnCountry(lists: PriceList[]): boolean {
  return lists.some(({ countries }) => countries.length > 0);
}
