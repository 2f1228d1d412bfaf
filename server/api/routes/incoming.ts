import { z } from 'zod';
import { limits } from '@/domain/shared/limits';
import { MAIL_TOO_LARGE } from '@/services/help-desk/read-mail';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { receiveNotification } from '@/services/payments/receive-notification';
import { receiveStripeEvent } from '@/services/payments/stripe/webhook';
import { anyone, mailServer } from '../access';
import { rawBody } from '../bodies';
import { route } from '../route';

/** What other services send to the shop. */
export const incomingRoutes = [
  route({
    method: 'POST',
    path: '/mail',
    summary: 'File a raw e-mail at the help desk, with the mail secret as a Bearer token',
    access: mailServer,
    body: rawBody({
      mediaType: 'message/rfc822',
      schema: z.string(),
      maxBytes: limits.mailBytes,
      tooLarge: MAIL_TOO_LARGE,
    }),
    answer: z.object({ ticket: z.int().nullable(), created: z.boolean() }).meta({ id: 'FiledMail' }),
    handle: ({ body }) => receiveMail(body),
  }),
  route({
    method: 'POST',
    path: '/webhooks/stripe',
    summary: 'An event that Stripe has signed',
    // The signature is of the body, so it is checked once that has been read.
    access: anyone,
    headers: z.object({ 'Stripe-Signature': z.string().optional() }),
    body: rawBody({
      mediaType: 'application/json',
      schema: z.looseObject({}),
      maxBytes: limits.jsonBodyBytes,
      tooLarge: 'The event is too large.',
    }),
    answer: z.object({ received: z.boolean() }),
    handle: ({ body, headers }) => receiveStripeEvent(body, headers['Stripe-Signature'] ?? null),
  }),
  route({
    method: 'POST',
    path: '/webhooks/payments/{code}',
    summary: 'A notification for a plug-in’s payment method',
    // The shop believes nothing in it but which payment to ask the service about.
    access: anyone,
    params: z.object({ code: z.string() }),
    body: rawBody({
      mediaType: '*/*',
      schema: z.string(),
      maxBytes: limits.jsonBodyBytes,
      tooLarge: 'The notification is too large.',
    }),
    answer: z.object({ received: z.boolean() }),
    handle: ({ params, body, request }) =>
      receiveNotification(params.code, { body: body.toString(), headers: request.headers }),
  }),
];
