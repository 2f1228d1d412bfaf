import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requireUser } from '@/app/viewer';
import { AccountFrame } from '@/components/account/account-frame';
import { AddressBook } from '@/components/account/address-book';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { loadTerms } from '@/db/repositories/selling/terms';
import { atlasFor } from '@/services/addresses/regions';
import { privateMetadata } from '../../metadata';
import { signOutAction } from '../../sign-in/actions';
import { removeAddressAction, saveAddressAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your addresses');

export default async function AddressesPage(): Promise<ReactNode> {
  const user = await requireUser('/account/addresses');
  const [addresses, shop, terms] = await Promise.all([listAddresses(user.id), currentShop(), loadTerms()]);
  return (
    <AccountFrame user={user} heading="Your addresses" signOut={signOutAction}>
      <AddressBook
        {...{ addresses, shop }}
        atlas={atlasFor(terms, shop.locale)}
        save={saveAddressAction}
        remove={removeAddressAction}
      />
    </AccountFrame>
  );
}
