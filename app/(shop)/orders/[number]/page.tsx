import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { OrderView } from '@/components/orders/order-view';
import { findOrder } from '@/db/repositories/orders/find-order';
import { privateMetadata } from '../../metadata';

export const metadata = privateMetadata('Your order');

export default async function OrderPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const access = { token: await queryValue(props, 'token'), userId: (await currentSession())?.user.id };
  const order = (await findOrder((await props.params).number, access)) ?? notFound();
  return <OrderView order={order} bankDetails={(await currentShop()).bankDetails} />;
}
