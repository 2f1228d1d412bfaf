import type { ReactNode } from 'react';
import { addressHeading, adminOrderUrl, type Order, type OrderLine } from '@/domain/orders/order';
import { inEnglish } from '@/domain/words/english';
import { AddressLines } from '../../addresses/address-lines';
import { DescriptionList } from '../../customisations/description-list';
import { NeverSent } from '../../orders/never-sent';
import { LivePicture } from '../../products/live-picture';
import { ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import { Notice } from '../../ui/notice';
import { HistoryCard, type HistoryProps } from './history-card';
import { OrderFrame } from './order-frame';
import { WorkCard } from './work-card';

function Line({ order, line }: { order: Order; line: OrderLine }): ReactNode {
  return (
    <li
      aria-label={line.name}
      className="grid grid-cols-[4.5rem_minmax(0,1fr)] items-start gap-4 py-5 sm:grid-cols-[6.5rem_minmax(0,1fr)]"
    >
      <LivePicture layers={line.picture} label={`${line.name}, as ordered`} className="rounded-lg" />
      <div>
        <h3 className="mb-2 text-lg">
          {line.quantity} × {line.name}
        </h3>
        <DescriptionList description={line.description} />
        <NeverSent order={order} line={line} />
        <div className="mt-1 -mb-2 flex flex-wrap items-center gap-x-5">
          {line.sku && <span className="text-muted">SKU {line.sku}</span>}
          {line.delivered && (
            <ButtonLink look="quiet" href={adminOrderUrl(order, `/tickets?line=${line.id}`)}>
              Work ticket
            </ButtonLink>
          )}
        </div>
      </div>
    </li>
  );
}

/**
 * An order for someone who may not see money. `order` still holds its prices and its buyer's token, so it must never be
 * passed to a client component, whose props are sent to the browser.
 */
export function WorkshopOrder({ events, shop, ...props }: HistoryProps): ReactNode {
  const { order } = props;
  return (
    <OrderFrame order={order}>
      {order.attention && (
        <Notice tone="bad" className="mb-6">
          This order needs attention. Ask whoever looks after orders before you make or send it.
        </Notice>
      )}
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_24rem] xl:grid-rows-[auto_1fr]">
        <Card heading="Lines">
          <ul className="divide-y border-t">
            {order.lines.map((line) => (
              <Line key={line.id} order={order} line={line} />
            ))}
          </ul>
        </Card>
        <div className="space-y-6 xl:row-span-2">
          <WorkCard {...props} />
          <Card heading={inEnglish(addressHeading(order))}>
            <AddressLines address={order.address} />
            <p className="mt-2 wrap-anywhere text-muted">
              {[order.email, order.phone].filter(Boolean).join(' · ')}
            </p>
          </Card>
        </div>
        <HistoryCard {...props} events={events} shop={shop} />
      </div>
    </OrderFrame>
  );
}
