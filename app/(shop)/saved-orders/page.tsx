import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/account/account-frame';
import { SavedOrderList } from '@/components/saved-orders/saved-order-list';
import { listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { requireUser } from '../../viewer';
import { privateMetadata } from '../metadata';
import { signOutAction } from '../sign-in/actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Saved orders');

export default async function SavedOrdersPage(): Promise<ReactNode> {
  const user = await requireUser('/saved-orders');
  return (
    <AccountFrame user={user} heading="Saved orders" signOut={signOutAction}>
      <SavedOrderList savedOrders={await listSavedOrders(user.id)} />
    </AccountFrame>
  );
}
