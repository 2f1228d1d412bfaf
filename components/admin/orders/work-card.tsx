import type { ReactNode } from 'react';
import { formatDate } from '@/domain/dates';
import { ledgerOf } from '@/domain/orders/ledger';
import { unsent } from '@/domain/orders/order';
import { canMove } from '@/domain/orders/states';
import { ShipmentList } from '../../orders/shipment-list';
import { FormCheck, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { CommandForm, type OrderProps } from './command-form';

function ShipForm(props: OrderProps): ReactNode {
  const { order } = props;
  const collected = order.deliveryKind === 'collection';
  const optional = { aside: 'Optional', required: false };
  return (
    <CommandForm
      {...props}
      command="ship"
      behind={collected ? 'Mark as ready to collect' : 'Ship a parcel'}
      button={collected ? 'Tell the shopper it is ready' : 'Ship, and tell the shopper'}
    >
      {order.lines.map((line) => {
        const left = unsent(order, line);
        return (
          left > 0 && (
            <FormText
              key={`${line.id} ${left}`}
              label={line.name}
              aside={`of ${left}`}
              name={`quantities.${line.id}`}
              type="number"
              min={0}
              max={left}
              defaultValue={left}
            />
          )
        );
      })}
      {!collected && (
        <>
          <FormText label="Carrier" name="carrier" {...optional} />
          <FormText label="Tracking number" name="tracking" {...optional} />
          <FormText label="Tracking link" name="trackingUrl" type="url" {...optional} />
        </>
      )}
    </CommandForm>
  );
}

/** Making, sending and cancelling: whichever the order's state allows. */
export function WorkCard(props: OrderProps): ReactNode {
  const { order } = props;
  const { status, madeBy, deliveryKind, deliveryName, locale } = order;
  const hasWork = deliveryKind !== 'none';
  return (
    <Card
      heading="Making and sending"
      intro={[deliveryName, madeBy && `to be made by ${formatDate(madeBy, locale)}`]
        .filter(Boolean)
        .join(', ')}
    >
      <div className="space-y-2">
        {status === 'awaiting-payment' && <p className="text-muted">Work can start once it is paid for.</p>}
        {order.shipments.length > 0 && <ShipmentList order={order} />}
        {hasWork && canMove(status, 'in-production') && (
          <CommandForm {...props} command="produce" button="Start production" />
        )}
        {hasWork && canMove(status, 'shipped') && <ShipForm {...props} />}
        {canMove(status, 'awaiting-payment') && order.invoices.length === 0 && (
          <CommandForm {...props} command="reopen" button="Reopen the order" look="secondary" />
        )}
        {canMove(status, 'cancelled') && (
          <CommandForm
            {...props}
            command="cancel"
            behind="Cancel the order"
            button="Cancel, and tell the shopper"
          >
            {ledgerOf(order).refundable > 0 && (
              <p className="text-muted">This refunds nothing by itself. Refund it next, under Money.</p>
            )}
            <FormText label="Reason" aside="The shopper sees this" name="reason" required={false} />
            <FormCheck label="Put its stock back" name="restock" defaultChecked />
          </CommandForm>
        )}
      </div>
    </Card>
  );
}
