import { z } from 'zod';
import { afterCatchingUp } from '@/db/cached';
import type { PriceList } from '@/domain/price-lists/price-list';
import { countryCode } from '@/domain/price-lists/schema';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { findPriceListOf } from '@/services/price-lists/find-price-list';
import type { Exchange } from './route';

export const countryQuery = z.object({
  country: countryCode
    .optional()
    .describe('Gives prices for this country. The default is the one that the basket has.'),
});

/** Gives a handler its sender's price list. The handler's cached reads share the list's one check for changes. */
export function inSendersPriceList<Input extends Exchange & { query: z.infer<typeof countryQuery> }, Answer>(
  handle: (input: Input, list?: PriceList) => Promise<Answer>,
): (input: Input) => Promise<Answer> {
  return (input) => {
    const { headers } = input.request;
    const answer = async (): Promise<Answer> =>
      handle(
        input,
        await findPriceListOf(headers.cookie, String(headers[CLIENT_IP_HEADER]), input.query.country),
      );
    return afterCatchingUp(answer, answer);
  };
}
