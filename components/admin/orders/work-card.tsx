import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { can } from '@/domain/access/actor';
import { refundedQuantity, stillDue } from '@/domain/orders/credit-lines';
import { ledgerOf, unsentValue } from '@/domain/orders/ledger';
import { canReopen, canStartUnpaid, lineName, unsent, type Shipment } from '@/domain/orders/order';
import { canMove } from '@/domain/orders/states';
import { formatDate } from '@/domain/shared/dates';
import { formatDecimal, formatMoney } from '@/domain/shared/money';
import { inEnglish } from '@/domain/words/english';
import { ShipmentList } from '../../orders/shipment-list';
import { FormCheck, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { Notice } from '../../ui/notice';
import { CommandForm, type OrderProps } from './command-form';

function TrackingFields({ shipment }: { shipment?: Shipment }): ReactNode {
  const t = useTranslator();
  const optional = { aside: t('forms.optional'), required: false };
  return (
    <>
      <FormText label="Carrier" name="carrier" defaultValue={shipment?.carrier} {...optional} />
      <FormText label="Tracking number" name="tracking" defaultValue={shipment?.tracking} {...optional} />
      <FormText
        label="Tracking link"
        name="trackingUrl"
        type="url"
        defaultValue={shipment?.trackingUrl}
        {...optional}
      />
    </>
  );
}

function ShipForm(props: OrderProps): ReactNode {
  const { order } = props;
  const collected = order.deliveryKind === 'collection';
  const { balance } = ledgerOf(order);
  const unpaid = can(props.user, 'orders:read') ? formatMoney(balance, order) : 'Some of this order';
  return (
    <CommandForm
      {...props}
      command="ship"
      behind={collected ? 'Mark as ready to collect' : 'Ship a parcel'}
      button={collected ? 'Tell the shopper it is ready' : 'Ship, and tell the shopper'}
    >
      {balance > 0 && <Notice tone="info">{unpaid} has not been paid yet.</Notice>}
      {order.lines.map((line) => {
        const left = unsent(order, line);
        const refunded = refundedQuantity(order, line);
        const help = line.description.map(({ value }) => value).join(', ');
        return (
          left > 0 && (
            <FormText
              key={`${line.id} ${left} ${refunded}`}
              label={inEnglish(lineName(order, line))}
              aside={refunded > 0 ? `of ${left}, with ${refunded} refunded` : `of ${left}`}
              help={help}
              name={`quantities.${line.id}`}
              type="number"
              min={0}
              max={left}
              defaultValue={stillDue(order, line)}
            />
          )
        );
      })}
      {!collected && <TrackingFields />}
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
      intro={[
        order.payment === 'earlier-shop' ? 'Dealt with in the earlier shop' : deliveryName,
        madeBy && canMove(status, 'shipped') && `to be made by ${formatDate(madeBy, locale)}`,
      ]
        .filter(Boolean)
        .join(', ')}
    >
      <div className="space-y-2">
        {status === 'awaiting-payment' && (
          <p className="text-muted">
            {canStartUnpaid(order)
              ? 'It is paid for on handover, so work can start now.'
              : 'Work can start once it is paid for.'}
          </p>
        )}
        {order.shipments.length > 0 && (
          <ShipmentList order={order}>
            {(shipment) =>
              deliveryKind === 'post' && (
                <CommandForm {...props} command="track" behind="Change its tracking" button="Save">
                  <input type="hidden" name="shipmentId" value={shipment.id} />
                  <TrackingFields shipment={shipment} />
                </CommandForm>
              )
            }
          </ShipmentList>
        )}
        {hasWork && (canMove(status, 'in-production') || canStartUnpaid(order)) && (
          <CommandForm {...props} command="produce" button="Start production" />
        )}
        {hasWork && canMove(status, 'shipped') && <ShipForm {...props} />}
        {status === 'part-shipped' && (
          <CommandForm
            {...props}
            command="finish"
            behind="Send nothing more"
            button="End it, and tell the shopper"
          >
            <FormText
              key={unsentValue(order)}
              label="Take off the bill"
              aside={order.currency}
              name="credit"
              inputMode="decimal"
              required={false}
              help="What is unsent, less any credit so far. If the shopper is then owed money, refund it under Money."
              defaultValue={formatDecimal(unsentValue(order), order.currency)}
            />
            <FormCheck label="Put the rest back in stock" name="restock" defaultChecked />
          </CommandForm>
        )}
        {canReopen(order) && !order.migrated && (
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
