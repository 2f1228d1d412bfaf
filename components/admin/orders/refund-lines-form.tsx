import type { ReactNode } from 'react';
import { canRefundDelivery, refundedQuantity } from '@/domain/orders/credit-lines';
import { lineName } from '@/domain/orders/order';
import { formatMoney } from '@/domain/shared/money';
import { inEnglish } from '@/domain/words/english';
import { FormCheck, FormText } from '../../ui/action-form';
import { CommandForm, type OrderProps } from './command-form';

export function RefundLinesForm({ howItIsSent, ...props }: OrderProps & { howItIsSent: string }): ReactNode {
  const { order } = props;
  const lines = order.lines
    .map((line) => ({ line, left: line.quantity - refundedQuantity(order, line) }))
    .filter(({ line, left }) => left > 0 && line.gross > 0);
  if (lines.length === 0 && !canRefundDelivery(order)) return null;
  return (
    <CommandForm
      {...props}
      command="refund-lines"
      behind="Give back items"
      button="Give these back, and tell the shopper"
    >
      <p className="text-muted">Each is refunded with its own tax. {howItIsSent}</p>
      {lines.map(({ line, left }) => (
        <FormText
          key={line.id}
          label={inEnglish(lineName(order, line))}
          aside={`Up to ${left}, at ${formatMoney(Math.round(line.gross / line.quantity), order)}`}
          name={`quantities.${line.id}`}
          inputMode="numeric"
          placeholder="0"
          required={false}
        />
      ))}
      {canRefundDelivery(order) && (
        <FormCheck
          label={order.deliveryName}
          aside={formatMoney(order.charges.delivery.gross, order)}
          name="withDelivery"
        />
      )}
      <FormText label="Why" aside="The shopper sees this" name="reason" required={false} />
    </CommandForm>
  );
}
