import type { ReactNode } from 'react';
import { hasOpenDispute, type DisputeStatus } from '@/domain/orders/dispute';
import { canVoid, ledgerOf } from '@/domain/orders/ledger';
import { canReopen, type Order } from '@/domain/orders/order';
import type { PaymentStatus, RefundStatus } from '@/domain/orders/payment';
import {
  BANK_TRANSFER,
  howToPay,
  isManual,
  manualMethodOf,
  paymentTermsOf,
} from '@/domain/orders/payment-terms';
import { describeRate, inShopCurrency } from '@/domain/price-lists/exchange';
import { formatDecimal, formatMoney } from '@/domain/shared/money';
import { InvoiceLinks } from '../../orders/invoice-links';
import { FormCheck, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { Notice } from '../../ui/notice';
import { CommandForm, type OrderProps } from './command-form';
import { RefundLinesForm } from './refund-lines-form';

const words: Record<PaymentStatus | RefundStatus | `dispute ${DisputeStatus}`, string> = {
  open: 'waiting for the shopper',
  processing: 'with the shopper’s bank',
  paid: 'received',
  failed: 'failed',
  expired: 'not completed',
  pending: 'waiting for the provider',
  succeeded: 'made',
  'dispute open': 'disputed',
  'dispute won': 'kept after a dispute',
  'dispute lost': 'taken back in a dispute',
};

function Entry({
  name,
  state,
  amount,
}: {
  name: string;
  state: keyof typeof words;
  amount: string;
}): ReactNode {
  const counts = ['paid', 'succeeded', 'dispute open', 'dispute won'].includes(state);
  return (
    <li className={`flex justify-between gap-4 ${counts ? '' : 'text-muted'}`}>
      <span>
        {name}, {words[state]}
      </span>{' '}
      <span className="whitespace-nowrap tabular-nums">{amount}</span>
    </li>
  );
}

function describeExchange(order: Order): string | undefined {
  const { shopCurrency, locale } = order;
  if (order.currency === shopCurrency) return undefined;
  const total = formatMoney(inShopCurrency(order.total, order), { currency: shopCurrency, locale });
  return `Ordered in ${order.currency}, at ${describeRate(order, locale)}. At that rate its total is ${total}.`;
}

export function MoneyCard(props: OrderProps): ReactNode {
  const { order } = props;
  const { currency, locale, payments, refunds } = order;
  const { balance, refundable } = ledgerOf(order);
  const amountField = (amount: number, help?: string): ReactNode => (
    <FormText
      key={amount}
      label="Amount"
      aside={currency}
      name="amount"
      inputMode="decimal"
      help={help}
      defaultValue={amount > 0 ? formatDecimal(amount, currency) : ''}
    />
  );
  const byHand = payments.some(({ method }) => isManual(order, method) || method === 'earlier-shop');
  const isTransfer = manualMethodOf(order) === BANK_TRANSFER;
  const howItIsSent = byHand ? 'Send it yourself, and record it here.' : 'It goes back to the card.';
  const canRefund = refundable > 0 && !hasOpenDispute(order);
  return (
    <Card heading="Money" intro={describeExchange(order)}>
      {order.status === 'awaiting-payment' && isManual(order) && !howToPay(order).instructions && (
        <Notice tone="info" className="mb-3">
          The shop has no bank details yet, so the shopper was told that you would send them.
        </Notice>
      )}
      <ul className="space-y-1.5">
        {payments.map(({ id, method, status, dispute, amount, currency }) => (
          <Entry
            key={id}
            name={paymentTermsOf(order, method).name}
            state={dispute ? `dispute ${dispute}` : status}
            amount={formatMoney(amount, { currency, locale })}
          />
        ))}
        {refunds.map(({ id, status, amount }) => (
          <Entry key={id} name="Refund" state={status} amount={`−${formatMoney(amount, order)}`} />
        ))}
        <li
          className={`flex justify-between gap-4 font-semibold not-first:border-t not-first:pt-2 ${balance < 0 ? 'text-bad' : ''}`}
        >
          {balance === 0 ? 'Nothing is owed' : balance > 0 ? 'Left to pay' : 'Owed to the shopper'}{' '}
          {balance !== 0 && <span className="tabular-nums">{formatMoney(Math.abs(balance), order)}</span>}
        </li>
      </ul>
      <div className="my-2">
        {(balance > 0 || canReopen(order)) && (
          <CommandForm
            {...props}
            command="transfer"
            behind={isTransfer ? 'Record a bank transfer' : 'Record a payment'}
            button="Yes, it has arrived"
          >
            {amountField(balance)}
            <FormCheck label="More arrived than is due" name="overpaid" />
          </CommandForm>
        )}
        {balance > 0 && (
          <CommandForm
            {...props}
            command="write-off"
            behind="Write off what is left"
            button={`Write off ${formatMoney(balance, order)}`}
          />
        )}
        {payments.map(
          (payment) =>
            canVoid(order, payment) && (
              <CommandForm
                key={payment.id}
                {...props}
                command="void"
                behind={`Take back the ${isTransfer ? 'transfer' : 'payment'} of ${formatMoney(payment.amount, order)}`}
                button="Yes, it was recorded by mistake"
              >
                <input type="hidden" name="paymentId" value={payment.id} />
              </CommandForm>
            ),
        )}
        {canRefund && balance >= 0 && <RefundLinesForm {...props} howItIsSent={howItIsSent} />}
        {canRefund && (
          <CommandForm {...props} command="refund" behind="Refund" button="Refund, and tell the shopper">
            {amountField(
              Math.min(-balance, refundable),
              `Up to ${formatMoney(refundable, order)}. ${howItIsSent}`,
            )}
            <FormText label="Reason" aside="The shopper sees this" name="reason" required={false} />
          </CommandForm>
        )}
      </div>
      <div className="border-t pt-2">
        <InvoiceLinks order={order} />
      </div>
    </Card>
  );
}
