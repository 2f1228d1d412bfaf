import type { ReactNode } from 'react';
import type { OrderEvent } from '@/db/repositories/orders/search-orders';
import type { Locality } from '@/db/repositories/settings/settings';
import { whyUnamendable } from '@/domain/orders/amend';
import { hasOpenDispute } from '@/domain/orders/dispute';
import { adminOrderUrl, deliveryOf, type Order } from '@/domain/orders/order';
import { formatDate, formatInstant } from '@/domain/shared/dates';
import { TotalsList } from '../../basket/totals-list';
import { AmendmentList } from '../../orders/amendment-list';
import { LineSummary } from '../../orders/line-summary';
import { NeverSent } from '../../orders/never-sent';
import { StatusBadge } from '../../orders/status-badge';
import { WithdrawalList } from '../../orders/withdrawal-list';
import { FormText } from '../../ui/action-form';
import { buttonClass, ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import { Notice } from '../../ui/notice';
import { AdminPage } from '../ui/admin-page';
import { BuyerCard, type BuyerCardProps } from './buyer-card';
import { CommandForm } from './command-form';
import { MoneyCard } from './money-card';
import { WorkCard } from './work-card';

function Lines({ order }: { order: Order }): ReactNode {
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
              {line.delivered && !whyUnamendable(order) && (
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

interface OrderDetailProps extends BuyerCardProps {
  events: OrderEvent[];
  shop: Locality;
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
  const { number, attention } = order;
  return (
    <AdminPage
      heading={
        <>
          Order {number}{' '}
          <span className="align-middle">
            <StatusBadge order={order} />
          </span>
        </>
      }
      intro={`Placed on ${formatDate(order.placedOn, order.locale)}`}
      parent={{ name: 'Orders', url: '/admin/orders' }}
      actions={
        order.deliveryKind !== 'none' && (
          <ButtonLink look="secondary" href={adminOrderUrl(order, '/tickets')}>
            All work tickets
          </ButtonLink>
        )
      }
    >
      {hasOpenDispute(order) && (
        <Notice tone="info" className="mb-6">
          This order is on hold while its payment is disputed. It cannot be made, shipped or refunded until
          the bank decides.
        </Notice>
      )}
      <WithdrawalList order={order} className="mb-6" />
      {attention && (
        <Notice tone="bad" className="mb-6">
          <p className="mb-3 font-medium">{attention}</p>
          <CommandForm {...props} command="dealt-with" button="Mark as dealt with" look="secondary" />
        </Notice>
      )}
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_24rem] xl:grid-rows-[auto_1fr]">
        <Lines order={order} />
        <div className="space-y-6 xl:row-span-2">
          <WorkCard {...props} />
          <MoneyCard {...props} />
          <BuyerCard {...props} atlas={atlas} billingAtlas={billingAtlas} buyer={buyer} />
        </div>
        <Card heading="History">
          <CommandForm {...props} command="note" behind="Add a note" button="Add note">
            <FormText label="Note" aside="Only staff see this" name="note" />
          </CommandForm>
          {rawCart !== undefined && (
            <details open={order.lines.length === 0}>
              <summary className={buttonClass('quiet')}>The cart as the earlier shop had it</summary>
              <pre className="rounded-lg bg-paper p-3 text-xs wrap-anywhere whitespace-pre-wrap">
                {rawCart}
              </pre>
            </details>
          )}
          <ol aria-label="History" className="mt-2 divide-y border-t">
            {events.map(({ id, summary, createdAt, by }) => (
              <li key={id} className="py-2">
                {summary}{' '}
                <span className="block text-xs text-muted">
                  {formatInstant(createdAt, shop)}
                  {by && `, by ${by}`}
                </span>
              </li>
            ))}
          </ol>
        </Card>
      </div>
    </AdminPage>
  );
}
