import { getBasket } from '@/db/repositories/basket/load-basket';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { getTerms } from '@/db/repositories/basket/terms';
import { findPostcodeRates, withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { tidyPostcode } from '@/domain/addresses/places';
import { goodsOf } from '@/domain/basket/goods';
import { NO_ANSWERS, type PluginAnswers } from '@/domain/basket/plugin-answers';
import { quoteGoods } from '@/domain/basket/quote';
import { reviewBasket } from '@/domain/basket/review';
import { choiceOf, typedChoice } from '@/domain/checkout/checkout-schema';
import { questionsOf, type CheckoutChoice } from '@/domain/checkout/plugin-questions';
import { buyerDetails } from '@/domain/orders/forms';
import type { PaymentTerms } from '@/domain/orders/payment-terms';
import { instructions } from '@/domain/plugins/answers';
import { checkBuyer } from '../orders/check-buyer';
import { listPluginMethods } from '../payments/methods';
import { callPlugin, ignoreFault } from '../plugins/call-plugin';
import { installed } from '../plugins/installed';
import { askPlugins, hasCheckoutPlugins } from './ask-plugins';

/** Plug-ins' answers, with the questions that they answered. */
export interface Consulted {
  answers: PluginAnswers;
  questions: string;
}

/** Asks plug-ins about the shopper's basket as it stands. With none to ask, it loads nothing. */
export async function consultPlugins(
  shopper: Shopper,
  choice: CheckoutChoice,
): Promise<Consulted | undefined> {
  if (!hasCheckoutPlugins()) return undefined;
  // Plug-ins are asked in the shop's first language, whatever the shopper reads.
  const asker = { ...shopper, language: undefined };
  const [basket, shopTerms] = await Promise.all([getBasket(asker, choice.to.country), getTerms(asker)]);
  const terms = await withPostcodeRates(shopTerms, choice.to);
  const asked = { review: reviewBasket(basket), terms, choice, context: basket.context };
  const answers = await askPlugins(asked);
  const quote = quoteGoods(goodsOf(asked.review), terms, choice, basket.context, answers);
  return { answers, questions: questionsOf(asked, quote) };
}

const placeDetails = buyerDetails.pick({ address: true, vatNumber: true });

/** A whole address is tidied as it will be when the order is placed, so that plug-ins are asked the same both times. */
function readChoice(form: unknown): CheckoutChoice {
  const { address, shippingMethod, vatNumber } = typedChoice.parse(form);
  const whole = placeDetails.safeParse(form).data;
  const checked = whole && checkBuyer(whole);
  if (checked?.ok) return choiceOf({ ...checked.value, shippingMethod });
  const postcode = tidyPostcode(address.postcode, address.country);
  return { to: { ...address, postcode }, method: shippingMethod, vatNumber };
}

/** The answers for a checkout form that is still being filled in. */
export async function previewAnswers(shopper: Shopper, form: unknown): Promise<PluginAnswers | undefined> {
  const choice = readChoice(form);
  if (!choice.to.country) return undefined;
  const [consulted, postcodeRates] = await Promise.all([
    consultPlugins(shopper, choice),
    findPostcodeRates([choice.to]),
  ]);
  return { ...NO_ANSWERS, ...consulted?.answers, postcodeRates };
}

/** The terms that an order will keep of a plug-in's method. Undefined for one of the shop's own, or if the plug-in fails. */
export async function findPaymentTerms(code?: string): Promise<PaymentTerms | undefined> {
  if (!installed().paymentMethods.some((method) => method.code === code)) return undefined;
  const setUp = (await listPluginMethods()).find(
    ({ plugin, stored }) => plugin.code === code && stored.enabled,
  );
  if (!setUp) return undefined;
  const { plugin } = setUp;
  const { name, paid } = plugin;
  if (plugin.paid === 'online') return { name, paid };
  const text = await callPlugin(setUp, instructions, (call) => plugin.instructions(call)).catch(ignoreFault);
  return text ? { name, paid, instructions: text } : undefined;
}
