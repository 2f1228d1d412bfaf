import type { ReactNode } from 'react';
import { ColleaguesPointer } from '@/components/accounts/organisation-view';
import { SavedOrderList } from '@/components/saved-orders/saved-order-list';
import { listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { requireUser } from '../../viewer';
import { AccountPage } from '../account/account-page';
import { privateMetadata } from '../metadata';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Saved orders');

export default async function SavedOrdersPage(): Promise<ReactNode> {
  const user = await requireUser('/saved-orders');
  return (
    <AccountPage user={user} heading="Saved orders">
      <ColleaguesPointer organisations={await listOrganisationsOf(user.id)} />
      <SavedOrderList savedOrders={await listSavedOrders(user.id, currentAudience().language)} />
    </AccountPage>
  );
}
