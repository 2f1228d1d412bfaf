import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { getTranslator } from '@/app/translator';
import { requireUser } from '@/app/viewer';
import { AddressBook } from '@/components/accounts/address-book';
import { Messages } from '@/components/words/messages';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { loadTerms } from '@/db/repositories/basket/terms';
import { message } from '@/domain/shared/phrase';
import { atlasFor } from '@/services/addresses/regions';
import { privatePage } from '../../metadata';
import { AccountPage } from '../account-page';
import { removeAddressAction, saveAddressAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('addressBook.yourAddresses'));

export default async function AddressesPage(): Promise<ReactNode> {
  const t = await getTranslator();
  const user = await requireUser('/account/addresses');
  const [addresses, shop, terms] = await Promise.all([listAddresses(user.id), currentShop(), loadTerms()]);
  return (
    <AccountPage user={user} heading={t('addressBook.yourAddresses')}>
      <Messages sections={['address']}>
        <AddressBook
          addresses={addresses}
          shop={shop}
          atlas={atlasFor(terms, t.locale)}
          save={saveAddressAction}
          remove={removeAddressAction}
        />
      </Messages>
    </AccountPage>
  );
}
