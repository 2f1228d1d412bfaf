import { expect, test } from 'vitest';
import { orderEventsBetween } from './order-events';

const payment = { id: 'p', status: 'open', dispute: null };
const parcel = { id: 4, tracking: '' };
const order = { id: 1, status: 'paid', revision: 1, payments: [payment], refunds: [], shipments: [parcel] };

test.each([
  [{}, []],
  [{ revision: 2 }, ['order.updated']],
  [{ status: 'cancelled' }, ['order.cancelled']],
  [{ status: 'awaiting-payment' }, ['order.reopened']],
  [{ payments: [{ ...payment, status: 'processing' }] }, []],
  [{ payments: [{ ...payment, status: 'expired' }] }, ['payment.failed p']],
  [{ payments: [{ ...payment, dispute: 'open' }] }, ['payment.disputed p']],
  [{ payments: [payment, { id: 'q', status: 'paid', dispute: null }] }, ['payment.succeeded q']],
  [{ refunds: [{ id: 'r', status: 'succeeded' }] }, ['refund.created r', 'refund.succeeded r']],
  [{ status: 'part-shipped', shipments: [parcel, { id: 5 }] }, ['shipment.created 5']],
  [{ shipments: [{ ...parcel, tracking: 'AB1' }] }, ['shipment.updated 4']],
])('the change %j amounts to %j', (change, expected) => {
  const events = orderEventsBetween(order, { ...order, ...change });
  expect(events.map(({ type, partId = '' }) => `${type} ${partId}`.trim())).toEqual(expected);
});
