import { z } from 'zod';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { getTerms } from '@/db/repositories/basket/terms';
import { withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { destinationOf } from '@/domain/basket/basket';
import { goodsOf } from '@/domain/basket/goods';
import { quoteGoods } from '@/domain/basket/quote';
import { reviewBasket } from '@/domain/basket/review';
import { checkAnswered } from '@/domain/checkout/check-ready';
import { codeRequest } from '@/domain/discounts/forms';
import { isCountryCode } from '@/domain/shared/countries';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { typedLine } from '@/domain/shared/typed-text';
import { taxLines } from '@/domain/tax/components';
import { askPlugins } from '@/services/checkout/ask-plugins';
import { tryCode } from '@/services/discounts/try-code';
import { currentTranslator } from '@/services/words/current-translator';
import { anyShopper, rememberedShopper } from '../access';
import * as answers from '../answers';
import { jsonBody } from '../bodies';
import { route } from '../route';

const placePart = z.string().toUpperCase().optional();

const forPlugins = typedLine().optional().describe('Only a plug-in’s price or tax can depend on this.');

const delivery = z.object({
  country: placePart.describe('A two-letter code. The default is the basket’s country, or else the shop’s.'),
  region: placePart,
  postcode: placePart,
  shippingMethod: z.string().optional(),
  city: forPlugins,
  line1: forPlugins,
  vatNumber: typedLine().optional().describe('For the reverse charge, or for a plug-in’s tax.'),
});

async function totalsJson(
  shopper: Shopper,
  { country, shippingMethod, vatNumber, ...place }: z.infer<typeof delivery>,
): Promise<Result<z.input<typeof answers.totals>>> {
  if (country && !isCountryCode(country)) return fail('invalid', message('requests.notACountry'), 'country');
  const [basket, shopTerms] = await Promise.all([getBasket(shopper, country), getTerms(shopper)]);
  const choice = {
    to: country ? { country, ...place } : destinationOf(basket, shopTerms.home),
    method: shippingMethod,
    vatNumber,
  };
  const terms = await withPostcodeRates(shopTerms, choice.to);
  const { context } = basket;
  const review = reviewBasket(basket);
  const fromPlugins = await askPlugins({ review, terms, choice, context });
  const unanswered = review.lines.length > 0 && checkAnswered(terms, fromPlugins, shippingMethod);
  if (unanswered) return unanswered;
  const {
    charges: _charges,
    taxedAt: _taxedAt,
    reverseCharged: _reverseCharged,
    options,
    method,
    ...quote
  } = quoteGoods(goodsOf(review), terms, choice, context, fromPlugins);
  const t = await currentTranslator();
  const shippingMethods = options.map(({ key, kind, name, price }) => ({
    key,
    name: kind === 'none' ? t('delivery.notNeeded') : name,
    price,
  }));
  return ok({
    currency: context.currency,
    ...quote,
    taxLines: taxLines(quote.taxes, quote.taxName),
    shippingMethod: method?.key ?? null,
    shippingMethods,
  });
}

export const totalsRoutes = [
  route({
    method: 'GET',
    path: '/basket/totals',
    summary: 'What the basket would cost to a place',
    access: anyShopper,
    query: delivery,
    answer: answers.totals,
    handle: ({ caller, query }) => totalsJson(caller, query),
  }),
  route({
    method: 'PUT',
    path: '/basket/discount',
    summary: 'Use a discount code',
    access: rememberedShopper,
    query: delivery,
    body: jsonBody(codeRequest.meta({ id: 'DiscountCode' })),
    answer: answers.totals,
    async handle({ caller, query, body }) {
      const tried = await tryCode(caller, body.code, caller.ip ?? '');
      return tried.ok ? totalsJson(caller, query) : tried;
    },
  }),
  route({
    method: 'DELETE',
    path: '/basket/discount',
    summary: 'Remove the code',
    access: rememberedShopper,
    query: delivery,
    answer: answers.totals,
    async handle({ caller, query }) {
      await setBasketCode(caller);
      return totalsJson(caller, query);
    },
  }),
];
