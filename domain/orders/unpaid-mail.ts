import type { Mail } from '../mail/mail';
import { day, message } from '../shared/phrase';
import type { Order } from './order';
import { balanceBlocks, lineBlocks, toShopper } from './order-mail';

export function reminderMail(order: Order, payBy: string): Mail {
  return toShopper(order, message('orderMail.reminderSubject', { number: order.number }), [
    message('orderMail.yourPaymentHasNotReachedUsYet', { date: day(payBy) }),
    ...balanceBlocks(order),
    ...lineBlocks(order),
  ]);
}

export function lapsedMail(order: Order): Mail {
  return toShopper(order, message('orderMail.lapsedSubject', { number: order.number }), [
    message('orderMail.yourPaymentDidNotReachUs'),
    ...lineBlocks(order),
  ]);
}
