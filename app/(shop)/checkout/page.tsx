import { randomUUID } from 'node:crypto';
import type { ReactNode } from 'react';
import { EmptyBasket } from '@/components/basket/empty-basket';
import { CheckoutForm } from '@/components/checkout/checkout-form';
import { OrderSummary } from '@/components/checkout/order-summary';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { quoteBasket } from '@/db/repositories/orders/quote';
import { standardDelivery } from '@/db/repositories/shop/settings';
import { isBlocked } from '@/domain/basket/review';
import { listCountries } from '@/domain/countries';
import { currentShop } from '../../current-shop';
import { currentShopper } from '../../shopper';
import { privateMetadata } from '../metadata';
import { placeOrderAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Checkout');

export default async function CheckoutPage(): Promise<ReactNode> {
  const [basket, delivery, { locale, country }] = await Promise.all([
    getBasket(await currentShopper()),
    standardDelivery(),
    currentShop(),
  ]);
  const quote = quoteBasket(basket, delivery);
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      <h1 className="text-4xl sm:text-5xl">Checkout</h1>
      {quote.review.lines.length === 0 ? (
        <EmptyBasket />
      ) : (
        <CheckoutForm
          placeOrder={placeOrderAction}
          countries={listCountries(locale)}
          address={{ country }}
          blocked={isBlocked(quote.review)}
        >
          <OrderSummary quote={quote} context={basket.context} />
          <input type="hidden" name="idempotencyKey" value={randomUUID()} />
        </CheckoutForm>
      )}
    </div>
  );
}
