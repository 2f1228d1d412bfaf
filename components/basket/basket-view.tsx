'use client';

import { useEffect, useMemo, type ReactNode } from 'react';
import { isBlocked, reviewBasket } from '@/domain/basket/review';
import { formatMoney } from '@/domain/money';
import { calculateTotals, type DeliveryMethod } from '@/domain/orders/totals';
import { announceCount } from '../layout/basket-link';
import { ButtonLink } from '../ui/button';
import { Notice } from '../ui/notice';
import { useBasket } from './basket-context';
import { BasketLines } from './basket-lines';
import { EmptyBasket } from './empty-basket';
import { SavingStatus } from './saving-status';
import { TotalsList } from './totals-list';

interface BasketViewProps {
  delivery: DeliveryMethod;
  /** Whether signing in has just joined two baskets. */
  justMerged: boolean;
  /** Shown under the summary. */
  children: ReactNode;
}

export function BasketView({ delivery, justMerged, children }: BasketViewProps): ReactNode {
  const { basket } = useBasket();
  const review = useMemo(() => reviewBasket(basket), [basket]);
  const totals = calculateTotals(review, delivery);
  const blocked = isBlocked(review);
  const count = review.lines.reduce((sum, { line }) => sum + line.quantity, 0);
  useEffect(() => announceCount(count), [count]);

  return (
    <div className="page pt-8 sm:pt-12">
      <div className="mb-6 flex items-center justify-between">
        <h1 className="text-4xl sm:text-5xl">Your basket</h1>
        <SavingStatus />
      </div>
      {justMerged && blocked && (
        <Notice tone="info" className="mb-6">
          You are signed in, and we have joined this basket to the one in your account. Together they need a
          change before you can check out.
        </Notice>
      )}
      <div
        className={`grid items-start gap-x-16 gap-y-8 ${count > 0 ? 'lg:grid-cols-[minmax(0,1fr)_22rem]' : ''}`}
      >
        <BasketLines review={review} />
        {count === 0 ? (
          <EmptyBasket />
        ) : (
          <div className="space-y-5 lg:sticky lg:top-6">
            <section aria-label="Summary" className="rounded-2xl bg-sand p-5 lg:p-6">
              <TotalsList totals={totals} deliveryName={delivery.name} format={basket.context} />
              {blocked ? (
                <Notice tone="bad" className="mt-5">
                  Please mend what is marked in your basket before you check out.
                </Notice>
              ) : (
                <div
                  data-buy-bar
                  className="inset-x-0 bottom-0 z-30 flex items-center justify-between max-lg:fixed max-lg:border-t max-lg:bg-paper max-lg:px-4 max-lg:py-3 lg:mt-5"
                >
                  <span aria-hidden className="font-serif text-xl lg:hidden">
                    {formatMoney(totals.total, basket.context)}
                  </span>
                  <ButtonLink href="/checkout" className="min-h-12 px-10 lg:w-full">
                    Check out
                  </ButtonLink>
                </div>
              )}
              <ButtonLink look="quiet" href="/products" className="mt-2 -mb-2 w-full">
                Continue shopping
              </ButtonLink>
            </section>
            {children}
          </div>
        )}
      </div>
    </div>
  );
}
