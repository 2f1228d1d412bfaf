import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { OrderView } from '@/components/orders/order-view';
import { findOrder } from '@/db/repositories/orders/find-order';
import { privateMetadata } from '../../metadata';

export const metadata = privateMetadata('Your order');

interface Props {
  params: Promise<{ number: string }>;
  searchParams: Promise<{ token?: string }>;
}

export default async function OrderPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { token } = await searchParams;
  const order = (await findOrder((await params).number, { token })) ?? notFound();
  return <OrderView order={order} bankDetails={(await currentShop()).bankDetails} />;
}
