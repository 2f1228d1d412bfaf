import { currentShopper } from '@/app/shopper';
import { checkoutRequest } from '@/domain/checkout/checkout-schema';
import { parse } from '@/domain/shared/parse';
import { ok } from '@/domain/shared/result';
import { checkOut } from '@/services/checkout/check-out';
import { endpoint } from '../endpoint';
import { readJson } from '../read-body';

export const POST = endpoint(async (request) => {
  const body = await readJson(request, checkoutRequest);
  if (!body.ok) return body;
  const withKey = parse(checkoutRequest, {
    ...body.value,
    idempotencyKey: request.headers.get('idempotency-key') ?? undefined,
  });
  if (!withKey.ok) return withKey;
  const placed = await checkOut(await currentShopper(), withKey.value);
  if (!placed.ok) return placed;
  const { order, paymentUrl } = placed.value;
  return ok({
    number: order.number,
    token: order.token,
    subtotal: order.subtotal,
    total: order.total,
    paymentUrl,
  });
});
