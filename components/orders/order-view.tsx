import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Card } from '@/domain/content/item';
import { offersWithdrawal } from '@/domain/legal/legal';
import { hasBillingDetails } from '@/domain/orders/buyer';
import { ledgerOf } from '@/domain/orders/ledger';
import { addressHeading, deliveryOf, isTestOrder, orderUrl, type Order } from '@/domain/orders/order';
import { isManual } from '@/domain/orders/payment-terms';
import { isClosed, paidStatuses } from '@/domain/orders/states';
import { canWithdraw, withdrawalUrl } from '@/domain/orders/withdrawal';
import { day, money } from '@/domain/shared/phrase';
import { AddressLines } from '../addresses/address-lines';
import { TotalsList } from '../basket/totals-list';
import { ForgetDetails } from '../checkout/typed-details';
import { ButtonLink } from '../ui/button';
import { PlainLink } from '../ui/link';
import { Notice } from '../ui/notice';
import { BuyerLines } from './buyer-lines';
import { InvoiceLinks } from './invoice-links';
import { OrderedLine } from './ordered-line';
import { PaymentPanel, type WaysToPay } from './payment-panel';
import { Progress } from './progress';
import { ShipmentList } from './shipment-list';
import { StatusBadge } from './status-badge';
import { WithdrawalList } from './withdrawal-list';

function Part({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2">
      <h2 className="text-2xl">{heading}</h2>
      {children}
    </section>
  );
}

interface OrderViewProps extends WaysToPay {
  order: Order;
  /** The content of the order's lines, where the shopper may still see it. */
  cards?: Card[];
}

export function OrderView({ order, cards = [], ...waysToPay }: OrderViewProps): ReactNode {
  const t = useTranslator();
  const { status, token } = order;
  const isThrough = paidStatuses.includes(status) || (isManual(order) && !isClosed(status));
  const { refunded } = ledgerOf(order);
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      {isThrough && <ForgetDetails />}
      {isThrough && <p className="mb-2 eyebrow text-accent">{t('order.thankYou')}</p>}
      <h1 className="text-4xl sm:text-5xl">{t('order.orderNumber', { number: order.number })}</h1>
      <p className="mt-4 flex flex-wrap items-center gap-3 text-muted">
        <StatusBadge order={order} />
        {t('order.placedOnDate', { date: day(order.placedOn) })}
      </p>
      <div className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <div className="space-y-8">
          {isTestOrder(order) && <Notice tone="info">{t('order.thisIsATestOrder')}</Notice>}
          <WithdrawalList order={order} />
          <Progress order={order} />
          <PaymentPanel order={order} {...waysToPay} />
          {order.shipments.length > 0 && (
            <Part heading={t('order.parcels')}>
              <ShipmentList order={order} />
            </Part>
          )}
          {order.deliveryKind === 'collection' && order.deliveryNote && (
            <Part heading={t('order.collection')}>
              <p>{order.deliveryNote}</p>
            </Part>
          )}
          <Part heading={t.say(addressHeading(order))}>
            <AddressLines address={order.address} />
            <p className="whitespace-pre-line text-muted">{`${order.email}\n${order.phone}`.trim()}</p>
          </Part>
          {hasBillingDetails(order) && (
            <Part heading={t('order.invoiceTo')}>
              <BuyerLines order={order} />
            </Part>
          )}
          {(order.invoices.length > 0 || !isClosed(status)) && (
            <Part heading={t('order.paperwork')}>
              <InvoiceLinks order={order} token={token} />
              {order.termsVersionId && (
                <PlainLink
                  href={orderUrl(order, '/terms')}
                  className="inline-flex min-h-11 items-center link"
                >
                  {t('order.ourTermsWhenYouOrdered')}
                </PlainLink>
              )}
            </Part>
          )}
          <p className="text-sm text-muted">{t('order.keepThisPagesAddress')}</p>
        </div>
        <section>
          <h2 className="text-2xl">{t('order.whatYouOrdered')}</h2>
          <ul className="mt-3 mb-5 divide-y border-y">
            {order.lines.length === 0 && (
              <li className="py-5 text-muted">{t('order.cameFromEarlierShop')}</li>
            )}
            {order.lines.map((line) => (
              <OrderedLine
                key={line.id}
                order={order}
                line={line}
                card={cards.find(({ id }) => id === line.contentId)}
              />
            ))}
          </ul>
          <TotalsList totals={order} deliveryName={deliveryOf(order)} format={order} />
          {refunded > 0 && (
            <Notice tone="good" className="mt-4">
              {t('order.weHaveRefundedAmount', { amount: money(refunded, order.currency) })}
            </Notice>
          )}
          <div className="mt-6 flex flex-wrap gap-3 print:hidden">
            {order.lines.length > 0 && (
              <ButtonLink look="secondary" href={orderUrl(order, '/reorder')}>
                {t('order.orderAgain')}
              </ButtonLink>
            )}
            <ButtonLink look="secondary" href={orderUrl(order, '/ask')}>
              {t('order.askAboutThisOrder')}
            </ButtonLink>
            {offersWithdrawal(order.legal) && canWithdraw(order) && (
              <ButtonLink look="secondary" href={withdrawalUrl(order)}>
                {t('withdrawal.withdrawFromThisOrder')}
              </ButtonLink>
            )}
          </div>
        </section>
      </div>
    </div>
  );
}
