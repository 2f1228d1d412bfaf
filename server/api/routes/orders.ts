import { z } from 'zod';
import { findOrder } from '@/db/repositories/orders/find-order';
import { findReorderable, reorder } from '@/db/repositories/orders/reorder';
import { checkoutRequest } from '@/domain/checkout/checkout-schema';
import { orderSummary } from '@/domain/orders/order';
import { parse } from '@/domain/shared/parse';
import { message } from '@/domain/shared/phrase';
import { pick } from '@/domain/shared/pick';
import { fail, ok } from '@/domain/shared/result';
import { checkOut } from '@/services/checkout/check-out';
import { currentTranslator } from '@/services/words/current-translator';
import { anyShopper, anyViewer, rememberedShopper } from '../access';
import * as answers from '../answers';
import { basketJson } from '../basket-json';
import { jsonBody } from '../bodies';
import { route } from '../route';

const NO_SUCH_ORDER = fail('not-found', message('reorder.thereIsNoSuchOrder'));

const oneOrder = {
  params: z.object({ number: z.string() }),
  query: z.object({ token: z.string().optional().describe('Not needed by the user whose order it is') }),
};

const idempotency = checkoutRequest.pick({ idempotencyKey: true });

export const orderRoutes = [
  route({
    method: 'POST',
    path: '/checkout',
    summary: 'Place the order',
    access: anyShopper,
    headers: z.object({ 'Idempotency-Key': z.string().optional() }),
    body: {
      ...jsonBody(checkoutRequest),
      // The key is taken from the header alone.
      schema: checkoutRequest.omit({ idempotencyKey: true }).meta({ id: 'Checkout' }),
    },
    answer: answers.placed,
    async handle({ caller, headers, body }) {
      const key = parse(idempotency, { idempotencyKey: headers['Idempotency-Key'] });
      if (!key.ok) return key;
      const placed = await checkOut(caller, { ...body, idempotencyKey: key.value.idempotencyKey });
      if (!placed.ok) return placed;
      const { order, paymentUrl } = placed.value;
      return ok({ ...pick(order, ['number', 'token', 'subtotal', 'total']), paymentUrl });
    },
  }),
  route({
    method: 'GET',
    path: '/orders/{number}',
    summary: 'An order as it was bought',
    access: anyViewer,
    ...oneOrder,
    answer: answers.order,
    async handle({ caller, params, query }) {
      const order = await findOrder(params.number, { token: query.token, userId: caller });
      return order ? ok(orderSummary(order, (await currentTranslator()).say)) : NO_SUCH_ORDER;
    },
  }),
  route({
    method: 'GET',
    path: '/orders/{number}/reorder',
    summary: 'Its lines today, with their changes',
    access: anyShopper,
    ...oneOrder,
    answer: answers.basket,
    async handle({ caller, params, query }) {
      const found = await findReorderable(caller, { type: 'order', ...params, ...query });
      return found ? basketJson(ok({ basket: found.basket, notices: [] })) : NO_SUCH_ORDER;
    },
  }),
  route({
    method: 'POST',
    path: '/orders/{number}/reorder',
    summary: 'Add its lines to the basket',
    access: rememberedShopper,
    ...oneOrder,
    answer: answers.basket,
    handle: async ({ caller, params, query }) =>
      basketJson(await reorder(caller, { source: { type: 'order', ...params, ...query } })),
  }),
];
