import type { Mail } from '../mail/mail';
import { adminOrderUrl, orderUrl, type Order } from './order';
import { statementOf, timeOfReceipt, type Withdrawal } from './withdrawal';

function receipt(order: Order, withdrawal: Withdrawal): Mail['blocks'][number] {
  return {
    heading: `Received on ${timeOfReceipt(withdrawal, order)}`,
    lines: [statementOf(order.number, withdrawal)],
  };
}

/** The law asks for the statement itself, with its date and time, in a form that the buyer can keep. */
export function withdrawalReceiptMail(order: Order, withdrawal: Withdrawal): Mail {
  return {
    to: order.email,
    subject: `We have received your withdrawal from order ${order.number}`,
    blocks: [
      'This is your receipt. We will write again about sending anything back, and about your refund.',
      receipt(order, withdrawal),
    ],
    action: { label: 'See your order', path: orderUrl(order) },
  };
}

/** This mail goes to the shop's own e-mail address. */
export function withdrawalNoticeMail(order: Order, withdrawal: Withdrawal): Mail {
  return {
    to: order.seller.email,
    subject: `The buyer has withdrawn from order ${order.number}`,
    blocks: [
      'Nothing has been cancelled or refunded yet. If the withdrawal is valid, the refund is usually due within 14 days.',
      receipt(order, withdrawal),
    ],
    action: { label: 'Open the order', path: adminOrderUrl(order) },
  };
}
