import type { NextRequest } from 'next/server';
import { currentShopper, rememberShopper } from '@/app/shopper';
import { findReorderable, reorder } from '@/db/repositories/orders/reorder';
import type { ReorderSource } from '@/domain/basket/reorder';
import { fail, ok } from '@/domain/shared/result';
import { basketJson } from '../../../basket/basket-json';
import { endpoint } from '../../../endpoint';

type Params = { number: string };

function sourceOf({ nextUrl }: NextRequest, { number }: Params): ReorderSource {
  return { type: 'order', number, token: nextUrl.searchParams.get('token') };
}

export const GET = endpoint<Params>(async (request, params) => {
  const found = await findReorderable(await currentShopper(), sourceOf(request, params));
  return found
    ? basketJson(ok({ basket: found.basket, notices: [] }))
    : fail('not-found', 'There is no such order.');
});

export const POST = endpoint<Params>(async (request, params) =>
  basketJson(await reorder(await rememberShopper(), { source: sourceOf(request, params) })),
);
