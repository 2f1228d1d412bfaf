import { currentSession } from '@/app/viewer';
import { findOrder } from '@/db/repositories/orders/find-order';
import { fail, ok } from '@/domain/result';
import { endpoint } from '../../endpoint';

export const GET = endpoint<{ number: string }>(async ({ nextUrl }, params) => {
  const order = await findOrder(params.number, {
    token: nextUrl.searchParams.get('token'),
    userId: (await currentSession())?.user.id,
  });
  if (!order) return fail('not-found', 'There is no such order.');
  const { number, status, currency, subtotal, delivery, total, lines } = order;
  return ok({
    number,
    status,
    currency,
    subtotal,
    delivery,
    total,
    lines: lines.map(({ picture: _picture, ...line }) => line),
  });
});
