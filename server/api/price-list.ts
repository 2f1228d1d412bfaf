import { z } from 'zod';
import { afterCatchingUp } from '@/db/cached';
import { countryCode } from '@/domain/price-lists/schema';
import type { PriceList } from '@/domain/price-lists/price-list';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { findPriceListOf } from '@/services/price-lists/find-price-list';
import type { Exchange } from './route';

export const countryQuery = z.object({
  country: countryCode
    .optional()
    .describe('Gives prices for this country. The default is the one that the basket has.'),
});

/** Answers a request in its sender's price list. The work's cached reads share the list's one check for changes. */
export function inSendersPriceList<T>(
  { request: { headers }, query }: Exchange & { query: z.infer<typeof countryQuery> },
  work: (list?: PriceList) => Promise<T>,
): Promise<T> {
  const answer = async (): Promise<T> =>
    work(await findPriceListOf(headers.cookie, String(headers[CLIENT_IP_HEADER]), query.country));
  return afterCatchingUp(answer, answer);
}
