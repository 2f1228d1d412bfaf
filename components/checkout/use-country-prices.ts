import { useEffect, useEffectEvent, useTransition } from 'react';

/** Given only in a shop whose prices depend on the country. */
export interface CountryPrices {
  /** The countries whose prices differ from those on the page. */
  others: string[];
  /** Makes this the basket's country, and renders the page again. */
  choose(country: string): Promise<void>;
}

/** Has the page repriced when the address is in another price list's country. Returns whether that is under way. */
export function useCountryPrices(prices: CountryPrices | undefined, country = ''): boolean {
  const [isRepricing, startRepricing] = useTransition();
  const follow = useEffectEvent(() => {
    // If this fails, placing the order still refuses a total that has not been shown.
    if (prices) startRepricing(() => prices.choose(country).catch(() => undefined));
  });
  const isPricedForAnother = prices?.others.includes(country) ?? false;
  useEffect(() => {
    if (isPricedForAnother) follow();
  }, [isPricedForAnother, country]);
  return isRepricing;
}
