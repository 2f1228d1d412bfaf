import type { ReactNode } from 'react';
import { formatDate } from '@/domain/dates';
import { formatMoney } from '@/domain/money';
import { orderUrl, type Order } from '@/domain/orders/order';
import { TotalsList } from '../basket/totals-list';
import { ForgetDetails } from '../checkout/remember-details';
import { buttonClass, ButtonLink } from '../ui/button';
import { AddressLines } from './address-lines';
import { LineSummary } from './line-summary';
import { StatusBadge } from './status-badge';

function HowToPay({ order, bankDetails }: { order: Order; bankDetails: string }): ReactNode {
  return (
    <section className="rounded-2xl bg-sand p-5 sm:p-6">
      <h2 className="text-2xl">Pay by bank transfer</h2>
      <p className="mt-2">
        Please send <strong>{formatMoney(order.total, order)}</strong> with the reference{' '}
        <strong>{order.number}</strong>. We start work when it arrives.
      </p>
      <p className="mt-4 rounded-lg bg-white p-4 whitespace-pre-line">
        {bankDetails || `We will send our bank details to ${order.email}.`}
      </p>
    </section>
  );
}

export function OrderView({ order, bankDetails }: { order: Order; bankDetails: string }): ReactNode {
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      <ForgetDetails />
      <p className="eyebrow text-accent">Thank you</p>
      <h1 className="mt-2 text-4xl sm:text-5xl">Order {order.number}</h1>
      <p className="mt-4 flex flex-wrap items-center gap-3 text-muted">
        <StatusBadge status={order.status} />
        Placed on {formatDate(order.placedOn, order.locale)}
      </p>
      <div className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <div className="space-y-8">
          {order.status === 'awaiting-payment' && <HowToPay order={order} bankDetails={bankDetails} />}
          <section className="space-y-2">
            <h2 className="text-2xl">Delivering to</h2>
            <AddressLines address={order.address} locale={order.locale} />
            <p className="text-muted">{order.email}</p>
          </section>
          <p className="text-sm text-muted">
            Keep this page’s address: it is your private link to this order.
          </p>
        </div>
        <section>
          <h2 className="text-2xl">What we are making</h2>
          <ul className="mt-3 mb-5 divide-y border-y">
            {order.lines.map((line) => (
              <LineSummary key={line.id} line={line} format={order} token={order.token}>
                {line.fileUrl &&
                  (order.status === 'paid' ? (
                    <a href={`${line.fileUrl}?token=${order.token}`} className={buttonClass('secondary')}>
                      Download
                    </a>
                  ) : (
                    <p className="text-sm text-muted">The file will be here once your payment has arrived.</p>
                  ))}
              </LineSummary>
            ))}
          </ul>
          <TotalsList totals={order} deliveryName={order.deliveryName} format={order} />
          <ButtonLink look="secondary" href={orderUrl(order, '/reorder')} className="mt-6 print:hidden">
            Order again
          </ButtonLink>
        </section>
      </div>
    </div>
  );
}
