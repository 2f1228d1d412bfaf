import type Stripe from 'stripe';
import { baseOf, findLanguage } from '@/domain/languages/language';
import type { Order } from '@/domain/orders/order';

/** The languages of Stripe's payment page, as its SDK lists them. */
const LOCALES =
  'ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms mt nb nl pl pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW'.split(
    ' ',
  );

/**
 * The language for an order's payment page. Where Stripe lacks it, or the shop is only in English and so knows nothing
 * of what its buyers read, there is none, and Stripe follows the browser.
 */
export function stripeLocaleOf({
  language,
  languages,
}: Pick<Order, 'language' | 'languages'>): Stripe.Checkout.SessionCreateParams['locale'] {
  if (languages.length === 1 && baseOf(language) === 'en') return undefined;
  return findLanguage(LOCALES, language) as Stripe.Checkout.SessionCreateParams['locale'];
}
