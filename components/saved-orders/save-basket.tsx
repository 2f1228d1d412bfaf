import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { signInUrl } from '@/domain/accounts/return-path';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form-state';

export function SaveBasket({ signedIn, save }: { signedIn: boolean; save: FormAction }): ReactNode {
  const t = useTranslator();
  return (
    <Card heading={t('savedOrders.keepForLater')} intro={t('savedOrders.keepForLaterIntro')}>
      {signedIn ? (
        <ActionForm action={save} className="space-y-3">
          <FormText
            label={t('savedOrders.name')}
            name="name"
            placeholder={t('savedOrders.nameExample')}
            autoComplete="off"
          />
          <FormMessages />
          <Submit look="secondary">{t('savedOrders.saveBasket')}</Submit>
        </ActionForm>
      ) : (
        <ButtonLink look="secondary" href={signInUrl('/basket')}>
          {t('savedOrders.signInToSave')}
        </ButtonLink>
      )}
    </Card>
  );
}
