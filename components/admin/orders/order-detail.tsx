import type { ReactNode } from 'react';
import { can } from '@/domain/access/actor';
import { whyUnamendable } from '@/domain/orders/amend';
import { adminOrderUrl, deliveryOf } from '@/domain/orders/order';
import { TotalsList } from '../../basket/totals-list';
import { AmendmentList } from '../../orders/amendment-list';
import { LineSummary } from '../../orders/line-summary';
import { NeverSent } from '../../orders/never-sent';
import { buttonClass, ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import { Notice } from '../../ui/notice';
import { BuyerCard, type BuyerCardProps } from './buyer-card';
import { CommandForm, type OrderProps } from './command-form';
import { HistoryCard, type HistoryProps } from './history-card';
import { MoneyCard } from './money-card';
import { OrderFrame } from './order-frame';
import { WorkCard } from './work-card';

function Lines({ order, user }: OrderProps): ReactNode {
  return (
    <Card heading="Lines">
      <ul className="mb-4 divide-y border-y">
        {order.lines.map((line) => (
          <LineSummary key={line.id} line={line} format={order}>
            <AmendmentList line={line} format={order} />
            <NeverSent order={order} line={line} />
            <div className="mt-1 -mb-2 flex flex-wrap items-center gap-x-5">
              {line.sku && <span className="text-muted">SKU {line.sku}</span>}
              {line.madeToOrder && <span className="text-muted">Made to order</span>}
              {line.fileUrl && order.downloadWaiver && (
                <span className="text-muted">Right to cancel waived</span>
              )}
              {line.delivered && (
                <ButtonLink look="quiet" href={adminOrderUrl(order, `/tickets?line=${line.id}`)}>
                  Work ticket
                </ButtonLink>
              )}
              {line.delivered && can(user, 'orders:write') && !whyUnamendable(order) && (
                <ButtonLink look="quiet" href={adminOrderUrl(order, `/amend?line=${line.id}`)}>
                  Correct
                </ButtonLink>
              )}
            </div>
          </LineSummary>
        ))}
      </ul>
      <TotalsList totals={order} deliveryName={deliveryOf(order)} format={order} />
    </Card>
  );
}

interface OrderDetailProps extends BuyerCardProps, HistoryProps {
  /** The order's cart as the earlier shop stored it. */
  rawCart?: string;
}

export function OrderDetail({
  events,
  shop,
  atlas,
  billingAtlas,
  rawCart,
  buyer,
  ...props
}: OrderDetailProps): ReactNode {
  const { order } = props;
  const { attention } = order;
  return (
    <OrderFrame order={order}>
      {attention && (
        <Notice tone="bad" className="mb-6">
          <p className="mb-3 font-medium">{attention}</p>
          <CommandForm {...props} command="dealt-with" button="Mark as dealt with" look="secondary" />
        </Notice>
      )}
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_24rem] xl:grid-rows-[auto_1fr]">
        <Lines {...props} />
        <div className="space-y-6 xl:row-span-2">
          <WorkCard {...props} />
          <MoneyCard {...props} />
          <BuyerCard {...props} atlas={atlas} billingAtlas={billingAtlas} buyer={buyer} />
        </div>
        <HistoryCard {...props} events={events} shop={shop}>
          {rawCart !== undefined && (
            <details open={order.lines.length === 0}>
              <summary className={buttonClass('quiet')}>The cart as the earlier shop had it</summary>
              <pre className="rounded-lg bg-paper p-3 text-xs wrap-anywhere whitespace-pre-wrap">
                {rawCart}
              </pre>
            </details>
          )}
        </HistoryCard>
      </div>
    </OrderFrame>
  );
}
