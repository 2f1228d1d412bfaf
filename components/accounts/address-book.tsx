import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { SavedAddress } from '@/db/repositories/accounts/addresses';
import type { Shop } from '@/db/schema/settings';
import type { Atlas } from '@/domain/addresses/places';
import { AddressFields } from '../addresses/address-fields';
import { AddressLines } from '../addresses/address-lines';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';

interface AddressBookProps {
  addresses: SavedAddress[];
  shop: Shop;
  atlas: Atlas;
  save: FormAction;
  remove: FormAction;
}

export function AddressBook({
  addresses,
  shop: { country },
  atlas,
  save,
  remove,
}: AddressBookProps): ReactNode {
  const t = useTranslator();
  return (
    <div className="grid items-start gap-6 md:grid-cols-2">
      <div className="space-y-6">
        {addresses.length === 0 && (
          <p className="rounded-2xl bg-sand p-6 text-muted">{t('addressBook.noAddressesYet')}</p>
        )}
        {addresses.map(({ id, address }) => (
          <Card key={id} className="relative">
            <div className="pe-20">
              <AddressLines address={address} />
            </div>
            <ActionForm action={save} values={{ id }} className="-mb-2">
              <Disclosure label={t('addressBook.edit')}>
                <AddressFields initial={address} atlas={atlas} />
                <Submit>{t('addressBook.saveChanges')}</Submit>
              </Disclosure>
              <FormMessages />
            </ActionForm>
            <ActionForm action={remove} values={{ id }} className="absolute end-4 top-2 sm:end-6 sm:top-4">
              <Submit look="quiet">{t('addressBook.remove')}</Submit>
            </ActionForm>
          </Card>
        ))}
      </div>
      <Card heading={t('addressBook.addAnAddress')}>
        <ActionForm action={save} resets className="space-y-4">
          <AddressFields initial={{ country }} atlas={atlas} />
          <FormMessages />
          <Submit>{t('addressBook.addAddress')}</Submit>
        </ActionForm>
      </Card>
    </div>
  );
}
