import { z } from 'zod';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import type { Staff } from '@/db/repositories/orders/change-order';
import type { OrderCommand } from '@/domain/orders/commands';
import type { Order } from '@/domain/orders/order';
import { planReaddress, planRefund, planShipment, planTracking } from '@/domain/orders/plans';
import { fail, ok, type Result } from '@/domain/shared/result';
import { runOrderCommandAs } from '@/services/orders/run-command';
import { runPlannedCommand } from '@/services/orders/run-planned-command';
import { adminRoute, type AdminInput } from '../../admin/admin-route';
import { rowIdText } from '../../admin/pages';
import type { Body, Fields, Route } from '../../route';
import { adminOrder, eitherOrder } from './order-answers';
import * as bodies from './order-bodies';
import { orderAsSeenBy, orderParams } from './orders';

interface Step<Params, Value> extends Pick<Route, 'summary' | 'description'> {
  method?: 'PATCH';
  /** Under /orders/{number}. */
  path: string;
  /** The workshop may take it too. */
  isWork?: boolean;
  params: Fields<Params>;
  body: Body<Value>;
  run(
    input: AdminInput<Params, unknown, Value>,
    seen: Pick<Staff, 'number' | 'check'>,
  ): Promise<Result<Order>>;
}

/** A step answers with the order. It may call a payment provider, so `If-Match` is checked under the order's own lock. */
function step<Params extends { number: string }, Value>({
  path,
  isWork,
  run,
  ...described
}: Step<Params, Value>): Route {
  return adminRoute({
    method: 'POST',
    ...described,
    path: `/orders/{number}${path}`,
    tag: 'Orders',
    scope: isWork ? ['orders:write', 'work:write'] : 'orders:write',
    answer: isWork ? eitherOrder : adminOrder,
    current: 'checked-by-handler',
    about: ({ number }) => [`order:${number}`],
    async handle(input) {
      const { caller, params, refuseStale } = input;
      const done = await run(input, {
        number: params.number,
        check: (order) => refuseStale(orderAsSeenBy(caller, order)),
      });
      if (done.ok) return ok(orderAsSeenBy(caller, done.value));
      // The forms of /admin have a field for each line, where a request has one list.
      return done.problem.field?.startsWith('quantities.')
        ? fail('invalid', done.problem.detail, 'lines')
        : done;
    },
  });
}

function plainStep(
  command: OrderCommand,
  described: Pick<Step<unknown, unknown>, 'path' | 'summary' | 'description' | 'isWork'>,
): Route {
  return step({
    ...described,
    params: orderParams,
    body: bodies.noBody,
    run: ({ caller }, seen) => runOrderCommandAs(caller, seen, command),
  });
}

export const orderStepRoutes = [
  step({
    method: 'PATCH',
    path: '',
    summary: 'Correct an order’s e-mail address, address or contact details',
    description:
      'A new e-mail address is sent a new link, and the old link stops working. The country cannot change.',
    params: orderParams,
    body: bodies.orderChanges,
    run: ({ caller, body }, seen) => runPlannedCommand(caller, seen, (order) => planReaddress(order, body)),
  }),
  step({
    path: '/payments',
    summary: 'Record a payment',
    description: 'It is recorded as a bank transfer that has arrived.',
    params: orderParams,
    body: bodies.newPayment,
    run: ({ caller, body }, seen) => runOrderCommandAs(caller, seen, { command: 'transfer', ...body }),
  }),
  step({
    path: '/payments/{id}/void',
    summary: 'Take back a payment that was recorded by mistake',
    params: orderParams.extend({ id: z.uuid() }),
    body: bodies.noBody,
    run: ({ caller, params }, seen) =>
      runOrderCommandAs(caller, seen, { command: 'void', paymentId: params.id }),
  }),
  plainStep({ command: 'write-off' }, { path: '/write-off', summary: 'Write off what is left to pay' }),
  plainStep({ command: 'produce' }, { path: '/start', summary: 'Start production', isWork: true }),
  step({
    path: '/shipments',
    summary: 'Ship a parcel, and tell the buyer',
    isWork: true,
    params: orderParams,
    body: bodies.newShipment,
    run: ({ caller, body }, seen) => runPlannedCommand(caller, seen, (order) => planShipment(order, body)),
  }),
  step({
    method: 'PATCH',
    path: '/shipments/{id}',
    summary: 'Change a parcel’s tracking',
    isWork: true,
    params: orderParams.extend({ id: rowIdText }),
    body: bodies.trackingChanges,
    run: ({ caller, params, body }, seen) =>
      runPlannedCommand(caller, seen, (order) => planTracking(order, params.id, body)),
  }),
  step({
    path: '/refunds',
    summary: 'Refund an amount, or some lines',
    description: 'If the payment provider cannot be reached, the refund is pending, and is sent later.',
    params: orderParams,
    body: bodies.newRefund,
    run: ({ caller, body }, seen) => runPlannedCommand(caller, seen, (order) => planRefund(order, body)),
  }),
  step({
    path: '/lines/{id}/corrections',
    summary: 'Correct a line’s options',
    description:
      'The corrected line has a new id. On a paid order, a difference in price is invoiced or credited.',
    params: orderParams.extend({ id: z.uuid() }),
    body: bodies.correction,
    run: ({ caller, params, body }, seen) =>
      amendOrder({ ...caller, ...seen }, { lineId: params.id, ...body }),
  }),
  step({
    path: '/notes',
    summary: 'Add a note to an order’s history',
    isWork: true,
    params: orderParams,
    body: bodies.newNote,
    run: ({ caller, body: { text, forWorkshop } }, seen) =>
      runOrderCommandAs(caller, seen, { command: 'note', note: text, forWorkshop }),
  }),
  step({
    path: '/cancel',
    summary: 'Cancel an order',
    description: 'Refunding what was paid is a separate step.',
    params: orderParams,
    body: bodies.cancellation,
    run: ({ caller, body }, seen) => runOrderCommandAs(caller, seen, { command: 'cancel', ...body }),
  }),
  plainStep(
    { command: 'reopen' },
    { path: '/reopen', summary: 'Reopen an unpaid order that was cancelled or has expired' },
  ),
  step({
    path: '/finish',
    summary: 'End a part-shipped order whose remainder will not be sent',
    params: orderParams,
    body: bodies.earlyFinish,
    run: ({ caller, body }, seen) => runOrderCommandAs(caller, seen, { command: 'finish', ...body }),
  }),
  plainStep(
    { command: 'dealt-with' },
    { path: '/dealt-with', summary: 'Mark an order as no longer needing attention' },
  ),
];
