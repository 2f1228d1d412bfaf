'use client';

import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { reviewBasket } from '@/domain/basket/review';
import { useBasket } from '../basket/basket-context';
import { BasketLines } from '../basket/basket-lines';
import { SavingStatus } from '../basket/saving-status';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function SavedOrderView({
  id,
  name,
  children,
}: {
  id: number;
  name: string;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const { basket } = useBasket();
  const review = useMemo(() => reviewBasket(basket), [basket]);
  return (
    <>
      <div className="mb-6 flex items-center justify-between gap-4">
        <h1 className="min-w-0 text-4xl sm:text-5xl">{name}</h1>
        <SavingStatus />
      </div>
      <div className="grid items-start gap-x-16 gap-y-8 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div>
          <BasketLines review={review} />
          {review.lines.length === 0 && (
            <EmptyState heading={t('savedOrders.empty')}>{t('savedOrders.emptyAdvice')}</EmptyState>
          )}
        </div>
        <div className="min-w-0 space-y-5">
          {review.lines.length > 0 && (
            <section aria-label={t('basket.summary')} className="rounded-2xl bg-sand p-5 lg:p-6">
              <p className="flex items-baseline justify-between">
                {t('savedOrders.atTodaysPrices')}{' '}
                <span className="font-serif text-2xl">
                  {t.money(review.subtotal, basket.context.currency)}
                </span>
              </p>
              <ButtonLink href={`/saved-orders/${id}/reorder`} className="mt-4 min-h-12 w-full">
                {t('savedOrders.reviewAndOrder')}
              </ButtonLink>
            </section>
          )}
          {children}
        </div>
      </div>
    </>
  );
}
