import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requireUser } from '@/app/viewer';
import { AddressBook } from '@/components/accounts/address-book';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { loadTerms } from '@/db/repositories/basket/terms';
import { atlasFor } from '@/services/addresses/regions';
import { privateMetadata } from '../../metadata';
import { AccountPage } from '../account-page';
import { removeAddressAction, saveAddressAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your addresses');

export default async function AddressesPage(): Promise<ReactNode> {
  const user = await requireUser('/account/addresses');
  const [addresses, shop, terms] = await Promise.all([listAddresses(user.id), currentShop(), loadTerms()]);
  return (
    <AccountPage user={user} heading="Your addresses">
      <AddressBook
        addresses={addresses}
        shop={shop}
        atlas={atlasFor(terms, shop.locale)}
        save={saveAddressAction}
        remove={removeAddressAction}
      />
    </AccountPage>
  );
}
