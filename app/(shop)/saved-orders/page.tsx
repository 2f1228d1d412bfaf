import type { ReactNode } from 'react';
import { SavedOrderList } from '@/components/saved-orders/saved-order-list';
import { listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { requireUser } from '../../viewer';
import { AccountPage } from '../account/account-page';
import { privateMetadata } from '../metadata';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Saved orders');

export default async function SavedOrdersPage(): Promise<ReactNode> {
  const user = await requireUser('/saved-orders');
  return (
    <AccountPage user={user} heading="Saved orders">
      <SavedOrderList savedOrders={await listSavedOrders(user.id)} />
    </AccountPage>
  );
}
