'use client';

import { useEffect, useMemo, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Destination } from '@/domain/addresses/places';
import { goodsOf } from '@/domain/basket/goods';
import { quoteGoods, type Terms } from '@/domain/basket/quote';
import { isBlocked, reviewBasket } from '@/domain/basket/review';
import { termsInPriceList } from '@/domain/basket/terms-in-price-list';
import type { Order } from '@/domain/orders/order';
import { sumOf } from '@/domain/shared/money';
import { totalDependsOnTax } from '@/domain/tax/tax';
import { announceBasketCount } from '../layout/basket-link';
import { buttonClass, ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';
import { useBasket } from './basket-context';
import { BasketLines } from './basket-lines';
import { CodeForm } from './code-form';
import { EmptyBasket } from './empty-basket';
import { PromisedDates } from './promised-dates';
import { SavingStatus } from './saving-status';
import { TotalsList } from './totals-list';
import { UnfinishedOrder } from './unfinished-order';
import { preventLeavingUnsaved } from './use-line-editor';

interface BasketViewProps {
  terms: Terms;
  /** Where delivery and tax are estimated for. */
  to: Destination;
  /** The name of its country. */
  country: string;
  setCode: FormAction;
  unfinished?: Pick<Order, 'number' | 'token'>;
  /** Whether signing in has just joined two baskets. */
  justMerged: boolean;
  /** Shown under the summary. */
  children: ReactNode;
}

export function BasketView({
  terms,
  to,
  country,
  setCode,
  unfinished,
  justMerged,
  children,
}: BasketViewProps): ReactNode {
  const t = useTranslator();
  const { basket } = useBasket();
  const review = useMemo(() => reviewBasket(basket), [basket]);
  const { context } = basket;
  const quote = quoteGoods(
    goodsOf(review),
    terms,
    { to, vatNumber: terms.approvedBuyers?.[0]?.vatNumber },
    context,
  );
  const { method } = quote;
  const blocked = review.lines.find((line) => isBlocked({ ...review, lines: [line] }));
  const { currency } = basket.context;
  const formerCurrency = review.lines.find(
    ({ line: { seenAs } }) => seenAs?.isFormerCurrency && seenAs.currency !== currency,
  )?.line.seenAs?.currency;
  const count = sumOf(review.lines, ({ line }) => line.quantity);
  useEffect(() => announceBasketCount(count), [count]);

  return (
    <div className="page pt-8 sm:pt-12">
      <div className="mb-6 flex items-center justify-between">
        <h1 className="text-4xl sm:text-5xl">{t('basket.heading')}</h1>
        <SavingStatus />
      </div>
      <UnfinishedOrder order={unfinished} />
      {justMerged && blocked && (
        <Notice tone="info" className="mb-6">
          {t('basket.mergedNeedsChange')}
        </Notice>
      )}
      {formerCurrency && (
        <Notice tone="info" className="mb-6">
          {t('basket.currencyChanged', { from: formerCurrency, to: currency })}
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
            <section aria-label={t('basket.summary')} className="rounded-2xl bg-sand p-5 lg:p-6">
              <TotalsList
                totals={quote}
                deliveryName={method?.kind === 'none' ? undefined : method?.name}
                format={context}
              />
              {method?.kind !== 'none' && (
                <p className="mt-4 text-sm text-muted">
                  {method ? t('basket.deliveryEstimated', { country }) : t('basket.deliveryAtCheckout')}
                </p>
              )}
              {totalDependsOnTax(terms) && (
                <p className="mt-2 text-sm text-muted">{t('basket.taxAtCheckout', { tax: terms.taxName })}</p>
              )}
              <PromisedDates quote={quote} />
              <div className="mt-3">
                <CodeForm
                  discount={termsInPriceList(terms, context.priceList).discount}
                  fault={quote.codeFault}
                  format={context}
                  setCode={setCode}
                />
              </div>
              {blocked && (
                <Notice tone="bad" className="mt-5">
                  {t('basket.mendFirst')}
                </Notice>
              )}
              <div
                data-buy-bar
                className="inset-x-0 bottom-0 z-30 flex items-center justify-between max-lg:fixed max-lg:border-t max-lg:bg-paper max-lg:px-4 max-lg:py-3 lg:mt-5"
              >
                <span aria-hidden className="font-serif text-xl lg:hidden">
                  {t.money(quote.total, context.currency)}
                </span>
                {blocked ? (
                  <a
                    href={`#${blocked.line.id}`}
                    className={`${buttonClass('secondary')} min-h-12 lg:w-full`}
                  >
                    {t('basket.seeWhatToMend')}
                  </a>
                ) : (
                  <ButtonLink
                    href="/checkout"
                    onClick={preventLeavingUnsaved}
                    className="min-h-12 px-10 lg:w-full"
                  >
                    {t('basket.checkOut')}
                  </ButtonLink>
                )}
              </div>
              <ButtonLink look="quiet" href="/products" className="mt-2 -mb-2 w-full">
                {t('basket.continueShopping')}
              </ButtonLink>
            </section>
            {children}
          </div>
        )}
      </div>
    </div>
  );
}
