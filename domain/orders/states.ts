import { message, type Phrase } from '../shared/phrase';

/** Each state of an order, and the states that it can move to. */
const states = {
  'awaiting-payment': {
    label: message('orderStatus.awaitingPayment'),
    next: ['paid', 'cancelled', 'expired'],
  },
  paid: {
    label: message('orderStatus.paid'),
    next: ['in-production', 'part-shipped', 'shipped', 'cancelled', 'refunded', 'awaiting-payment'],
  },
  'in-production': {
    label: message('orderStatus.inProduction'),
    next: ['part-shipped', 'shipped', 'cancelled', 'refunded'],
  },
  'part-shipped': {
    label: message('orderStatus.partShipped'),
    next: ['part-shipped', 'shipped', 'refunded'],
  },
  shipped: { label: message('orderStatus.shipped'), next: ['refunded'] },
  cancelled: { label: message('orderStatus.cancelled'), next: ['awaiting-payment', 'refunded'] },
  /** Its card payment was never completed, or its bank transfer did not arrive in time. */
  expired: { label: message('orderStatus.expired'), next: ['awaiting-payment', 'refunded'] },
  refunded: { label: message('orderStatus.refunded'), next: [] },
} as const;

export type OrderStatus = keyof typeof states;

export const orderStatuses = Object.keys(states) as OrderStatus[];

/** The states of an order that has been paid for, and has not been cancelled or refunded. */
export const paidStatuses: OrderStatus[] = ['paid', 'in-production', 'part-shipped', 'shipped'];

export function statusName(status: OrderStatus): Phrase {
  return states[status].label;
}

export function canMove(from: OrderStatus, to: OrderStatus): boolean {
  return states[from].next.some((next) => next === to);
}

/** Whether nothing more will be made or sent. */
export function isClosed(status: OrderStatus): boolean {
  return status !== 'awaiting-payment' && !paidStatuses.includes(status);
}
