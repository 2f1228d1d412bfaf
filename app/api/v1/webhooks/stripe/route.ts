import { limits } from '@/domain/shared/limits';
import { fail } from '@/domain/shared/result';
import { receiveStripeEvent } from '@/services/payments/stripe/webhook';
import { endpoint } from '../../endpoint';
import { readBody } from '../../read-body';

export const POST = endpoint(async (request) => {
  const body = await readBody(request, limits.jsonBodyBytes);
  return body
    ? receiveStripeEvent(body, request.headers.get('stripe-signature'))
    : fail('too-large', 'The event is too large.');
});
