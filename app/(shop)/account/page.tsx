import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/account/account-frame';
import { OrderHistory } from '@/components/orders/order-history';
import { Pagination } from '@/components/ui/pagination';
import { countOrders, listOrders } from '@/db/repositories/orders/find-order';
import { queryPage, type QueryProps } from '../../page-props';
import { requireUser } from '../../viewer';
import { privateMetadata } from '../metadata';
import { signOutAction } from '../sign-in/actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your orders');

const SIZE = 20;

export default async function AccountPage(props: QueryProps): Promise<ReactNode> {
  const user = await requireUser('/account');
  const page = await queryPage(props);
  const [orders, total] = await Promise.all([
    listOrders(user.id, { page, size: SIZE }),
    countOrders(user.id),
  ]);
  return (
    <AccountFrame user={user} heading="Your orders" signOut={signOutAction}>
      <OrderHistory orders={orders} />
      <Pagination page={page} pages={Math.ceil(total / SIZE)} urlOf={(other) => `/account?page=${other}`} />
    </AccountFrame>
  );
}
