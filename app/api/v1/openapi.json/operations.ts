import { z } from 'zod';
import { lineChange, newLine } from '@/domain/basket/requests';
import { catalogueProduct } from '@/domain/catalogue/schema';
import { checkoutRequest } from '@/domain/checkout/checkout-schema';
import { codeRequest } from '@/domain/discounts/forms';
import * as answers from './answers';

export interface Operation {
  summary: string;
  query?: string[];
  headers?: string[];
  body?: z.ZodType;
  /** The media type of the body, if it is not JSON. */
  bodyType?: string;
  answer: z.ZodType;
  status?: number;
}

const place = ['country', 'region', 'postcode', 'shippingMethod'];

/** Every route under /api/v1. A test checks this list against the files in app/. */
export const operations: Record<string, Operation> = {
  'GET /health': { summary: 'Whether the database answers', answer: z.object({ status: z.literal('ok') }) },
  'GET /openapi.json': { summary: 'This document', answer: z.looseObject({ openapi: z.string() }) },
  'GET /products': {
    summary: 'List products, 24 a page',
    query: ['category', 'page', 'sort', 'min', 'max', 'available', 'option'],
    answer: answers.listing,
  },
  'GET /products/{path}': { summary: 'A product, without what is retired', answer: catalogueProduct },
  'GET /search': {
    summary: 'Search all content, 24 a page',
    query: ['q', 'type', 'page'],
    answer: answers.listing,
  },
  'GET /visitor': {
    summary: 'The number of things in the basket',
    answer: z.looseObject({ items: z.int() }),
  },
  'GET /basket': { summary: 'The basket of this cookie', answer: answers.basket },
  'POST /basket/lines': { summary: 'Add a line', body: newLine, answer: answers.basket },
  'PATCH /basket/lines/{id}': {
    summary: 'Change a line’s quantity, or only the options named',
    body: lineChange,
    answer: answers.basket,
  },
  'DELETE /basket/lines/{id}': { summary: 'Remove a line', answer: answers.basket },
  'POST /basket/accept-changes': {
    summary: 'Acknowledge the changes that do not block',
    answer: answers.basket,
  },
  'GET /basket/totals': {
    summary: 'What the basket would cost to a place',
    query: place,
    answer: answers.totals,
  },
  'PUT /basket/discount': {
    summary: 'Use a discount code',
    query: place,
    body: codeRequest,
    answer: answers.totals,
  },
  'DELETE /basket/discount': { summary: 'Remove the code', query: place, answer: answers.totals },
  'POST /uploads': {
    summary: 'Send a picture for an upload option',
    bodyType: 'multipart/form-data',
    body: z.object({ file: z.file() }),
    answer: answers.upload,
    status: 201,
  },
  'POST /checkout': {
    summary: 'Place the order',
    headers: ['Idempotency-Key'],
    body: checkoutRequest.omit({ idempotencyKey: true }),
    answer: answers.placed,
  },
  'GET /orders/{number}': { summary: 'An order as it was bought', query: ['token'], answer: answers.order },
  'GET /orders/{number}/reorder': {
    summary: 'Its lines today, with their changes',
    query: ['token'],
    answer: answers.basket,
  },
  'POST /orders/{number}/reorder': {
    summary: 'Add its lines to the basket',
    query: ['token'],
    answer: answers.basket,
  },
  'POST /mail': {
    summary: 'File a raw e-mail at the help desk, with the mail secret as a Bearer token',
    headers: ['Authorization'],
    bodyType: 'message/rfc822',
    body: z.string(),
    answer: answers.filedMail,
  },
  'POST /webhooks/stripe': {
    summary: 'An event that Stripe has signed',
    headers: ['Stripe-Signature'],
    body: z.looseObject({}),
    answer: z.looseObject({ received: z.boolean() }),
  },
};
