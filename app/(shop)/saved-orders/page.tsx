import type { ReactNode } from 'react';
import { ColleaguesPointer } from '@/components/accounts/organisation-view';
import { SavedOrderList } from '@/components/saved-orders/saved-order-list';
import { listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { getTranslator } from '../../translator';
import { requireUser } from '../../viewer';
import { AccountPage } from '../account/account-page';
import { privatePage } from '../metadata';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('savedOrders.listHeading'));

export default async function SavedOrdersPage(): Promise<ReactNode> {
  const t = await getTranslator();
  const user = await requireUser('/saved-orders');
  return (
    <AccountPage user={user} heading={t('savedOrders.listHeading')}>
      <ColleaguesPointer organisations={await listOrganisationsOf(user.id)} />
      <SavedOrderList savedOrders={await listSavedOrders(user.id, currentAudience().language)} />
    </AccountPage>
  );
}
