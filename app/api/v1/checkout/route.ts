import { currentShopper } from '@/app/shopper';
import { placeOrder } from '@/db/repositories/orders/place-order';
import { checkoutRequest } from '@/domain/orders/checkout-schema';
import { parse } from '@/domain/parse';
import { endpoint } from '../endpoint';
import { readJson } from '../read-body';

export const POST = endpoint(async (request) => {
  const body = await readJson(request, checkoutRequest);
  if (!body.ok) return body;
  const keyed = parse(checkoutRequest, {
    ...body.value,
    idempotencyKey: request.headers.get('idempotency-key') ?? undefined,
  });
  return keyed.ok ? placeOrder(await currentShopper(), keyed.value) : keyed;
});
