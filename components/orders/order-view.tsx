import type { ReactNode } from 'react';
import type { Card } from '@/domain/content/item';
import { offersWithdrawal } from '@/domain/legal/legal';
import { hasBillingDetails } from '@/domain/orders/buyer';
import { ledgerOf } from '@/domain/orders/ledger';
import { addressHeading, deliveryOf, isTestOrder, orderUrl, type Order } from '@/domain/orders/order';
import { isManual } from '@/domain/orders/payment-terms';
import { isClosed, paidStatuses } from '@/domain/orders/states';
import { canWithdraw, withdrawalUrl } from '@/domain/orders/withdrawal';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney } from '@/domain/shared/money';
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
  const { status, token, locale } = order;
  const isThrough = paidStatuses.includes(status) || (isManual(order) && !isClosed(status));
  const { refunded } = ledgerOf(order);
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      {isThrough && <ForgetDetails />}
      {isThrough && <p className="mb-2 eyebrow text-accent">Thank you</p>}
      <h1 className="text-4xl sm:text-5xl">Order {order.number}</h1>
      <p className="mt-4 flex flex-wrap items-center gap-3 text-muted">
        <StatusBadge order={order} />
        Placed on {formatDate(order.placedOn, locale)}
      </p>
      <div className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <div className="space-y-8">
          {isTestOrder(order) && <Notice tone="info">This is a test order. No money moves.</Notice>}
          <WithdrawalList order={order} />
          <Progress order={order} />
          <PaymentPanel order={order} {...waysToPay} />
          {order.shipments.length > 0 && (
            <Part heading="Parcels">
              <ShipmentList order={order} />
            </Part>
          )}
          {order.deliveryKind === 'collection' && order.deliveryNote && (
            <Part heading="Collection">
              <p>{order.deliveryNote}</p>
            </Part>
          )}
          <Part heading={addressHeading(order)}>
            <AddressLines address={order.address} />
            <p className="whitespace-pre-line text-muted">{`${order.email}\n${order.phone}`.trim()}</p>
          </Part>
          {hasBillingDetails(order) && (
            <Part heading="Invoice to">
              <BuyerLines order={order} />
            </Part>
          )}
          {(order.invoices.length > 0 || !isClosed(status)) && (
            <Part heading="Paperwork">
              <InvoiceLinks order={order} token={token} />
              {order.termsVersionId && (
                <PlainLink
                  href={orderUrl(order, '/terms')}
                  className="inline-flex min-h-11 items-center link"
                >
                  Our terms when you ordered
                </PlainLink>
              )}
            </Part>
          )}
          <p className="text-sm text-muted">
            Keep this page’s address: it is your private link to this order.
          </p>
        </div>
        <section>
          <h2 className="text-2xl">What you ordered</h2>
          <ul className="mt-3 mb-5 divide-y border-y">
            {order.lines.length === 0 && (
              <li className="py-5 text-muted">
                This order came from our earlier shop, and we cannot show what was in it.
              </li>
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
              We have refunded {formatMoney(refunded, order)}.
            </Notice>
          )}
          <div className="mt-6 flex flex-wrap gap-3 print:hidden">
            {order.lines.length > 0 && (
              <ButtonLink look="secondary" href={orderUrl(order, '/reorder')}>
                Order again
              </ButtonLink>
            )}
            <ButtonLink look="secondary" href={orderUrl(order, '/ask')}>
              Ask about this order
            </ButtonLink>
            {offersWithdrawal(order.legal) && canWithdraw(order) && (
              <ButtonLink look="secondary" href={withdrawalUrl(order)}>
                Withdraw from this order
              </ButtonLink>
            )}
          </div>
        </section>
      </div>
    </div>
  );
}
