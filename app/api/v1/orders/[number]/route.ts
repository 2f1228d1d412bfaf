import { currentSession } from '@/app/viewer';
import { findOrder } from '@/db/repositories/orders/find-order';
import { orderSummary } from '@/domain/orders/order';
import { fail, ok } from '@/domain/shared/result';
import { endpoint } from '../../endpoint';

export const GET = endpoint<{ number: string }>(async ({ nextUrl }, params) => {
  const order = await findOrder(params.number, {
    token: nextUrl.searchParams.get('token'),
    userId: (await currentSession())?.user.id,
  });
  return order ? ok(orderSummary(order)) : fail('not-found', 'There is no such order.');
});
