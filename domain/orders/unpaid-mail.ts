import type { Mail } from '../mail/mail';
import { formatDate } from '../shared/dates';
import type { Order } from './order';
import { balanceBlocks, lineBlocks, toShopper } from './order-mail';

export function reminderMail(order: Order, payBy: string): Mail {
  return toShopper(order, `A reminder to pay for your order ${order.number}`, [
    `Your payment has not reached us yet. We will hold your order until ${formatDate(payBy, order.locale)}. If you have just paid, thank you.`,
    ...balanceBlocks(order),
    ...lineBlocks(order),
  ]);
}

export function lapsedMail(order: Order): Mail {
  return toShopper(order, `Your order ${order.number} has lapsed`, [
    'Your payment did not reach us, so we are no longer holding this order, and you owe nothing. If the money is on its way, please tell us. You can also order it again from its page.',
    ...lineBlocks(order),
  ]);
}
