import { languageOf } from '../languages/language';
import type { Mail } from '../mail/mail';
import { message } from '../shared/phrase';
import { adminOrderUrl, orderUrl, type Order } from './order';
import { statementOf, timeOfReceipt, type Withdrawal } from './withdrawal';

function receipt(order: Order, withdrawal: Withdrawal, locale: string): Mail['blocks'][number] {
  return {
    heading: message('orderMail.receivedOn', { time: timeOfReceipt(withdrawal, { ...order, locale }) }),
    lines: [statementOf(order.number, withdrawal)],
  };
}

/** The law asks for the statement itself, with its date and time, in a form that the buyer can keep. */
export function withdrawalReceiptMail(order: Order, withdrawal: Withdrawal): Mail {
  return {
    to: order.email,
    language: order.language,
    subject: message('orderMail.withdrawalSubject', { number: order.number }),
    blocks: [
      message('orderMail.thisIsYourReceipt'),
      receipt(order, withdrawal, languageOf(order, order.language).locale),
    ],
    action: { label: message('orderMail.seeYourOrder'), path: orderUrl(order) },
  };
}

/** This mail goes to the shop's own e-mail address. */
export function withdrawalNoticeMail(order: Order, withdrawal: Withdrawal): Mail {
  return {
    to: order.seller.email,
    isForStaff: true,
    subject: `The buyer has withdrawn from order ${order.number}`,
    blocks: [
      'Nothing has been cancelled or refunded yet. If the withdrawal is valid, the refund is usually due within 14 days.',
      receipt(order, withdrawal, order.locale),
    ],
    action: { label: 'Open the order', path: adminOrderUrl(order) },
  };
}
