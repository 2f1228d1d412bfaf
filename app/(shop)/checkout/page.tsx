import { randomUUID } from 'node:crypto';
import type { ReactNode } from 'react';
import { EmptyBasket } from '@/components/basket/empty-basket';
import { CheckoutForm } from '@/components/checkout/checkout-form';
import { OrderSummary } from '@/components/checkout/order-summary';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { quoteBasket } from '@/db/repositories/orders/quote';
import { standardDelivery } from '@/db/repositories/shop/settings';
import { isBlocked } from '@/domain/basket/review';
import { listCountries } from '@/domain/countries';
import { readId } from '@/domain/ids';
import { currentShop } from '../../current-shop';
import { queryValue, type QueryProps } from '../../page-props';
import { currentShopper } from '../../shopper';
import { currentSession } from '../../viewer';
import { privateMetadata } from '../metadata';
import { placeOrderAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Checkout');

export default async function CheckoutPage(props: QueryProps): Promise<ReactNode> {
  const user = (await currentSession())?.user;
  const [basket, delivery, { locale, country }, book] = await Promise.all([
    getBasket(await currentShopper()),
    standardDelivery(),
    currentShop(),
    user ? listAddresses(user.id) : [],
  ]);
  const quote = quoteBasket(basket, delivery);
  const pickedId = readId(await queryValue(props, 'address'));
  const address = (book.find(({ id }) => id === pickedId) ?? book[0])?.address ?? {
    name: user?.name,
    country,
  };
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      <h1 className="text-4xl sm:text-5xl">Checkout</h1>
      {quote.review.lines.length === 0 ? (
        <EmptyBasket />
      ) : (
        <CheckoutForm
          {...{ user, book, address }}
          placeOrder={placeOrderAction}
          idempotencyKey={randomUUID()}
          countries={listCountries(locale)}
          blocked={isBlocked(quote.review)}
        >
          <OrderSummary quote={quote} context={basket.context} />
        </CheckoutForm>
      )}
    </div>
  );
}
