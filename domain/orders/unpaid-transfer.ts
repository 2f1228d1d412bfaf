import { addDays } from '../shared/dates';
import { day, message, type Phrase } from '../shared/phrase';
import type { Order } from './order';
import { isPaidOnHandover } from './payment-terms';

/** What a new shop allows. A shop that was set up before this setting existed has it off. */
export const USUAL_DAYS_TO_PAY = 14;

/** The reminder goes half way through the days allowed. */
export function daysUntilReminder(daysToPay: number): number {
  return Math.ceil(daysToPay / 2);
}

/** The last day to pay. It counts from the reminder, so that an order which is already old still gets fair warning. */
export function lastDayToPay(remindedOn: string, daysToPay: number): string {
  return addDays(remindedOn, daysToPay - daysUntilReminder(daysToPay));
}

/** Tells a buyer how long they have to pay, if the shop sets a limit. */
export function describeDeadline(order: Order): Phrase | undefined {
  const { daysToPay, payBy, placedOn, today, status, invoices } = order;
  if (daysToPay === null || status !== 'awaiting-payment' || invoices.length > 0 || isPaidOnHandover(order))
    return undefined;
  const date = payBy ?? addDays(placedOn, daysToPay);
  return date < today ? undefined : message('payment.weHoldItUntil', { date: day(date) });
}
