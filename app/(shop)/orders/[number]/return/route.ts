import type { NextRequest } from 'next/server';
import type { ParamProps } from '@/app/page-props';
import { redirect } from '@/app/redirect';
import { orderUrl } from '@/domain/orders/order';
import { syncOrder } from '@/services/payments/sync';
import { openOrder } from '../../open-order';

/** Where the card page sends the shopper. Their arrival proves nothing, so the provider is asked. */
export async function GET({ nextUrl }: NextRequest, { params }: ParamProps<'number'>): Promise<never> {
  const order = await openOrder((await params).number, nextUrl.searchParams.get('token'));
  await syncOrder(order);
  redirect(orderUrl(order));
}
