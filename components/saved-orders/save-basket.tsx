import type { ReactNode } from 'react';
import { signInUrl } from '@/domain/accounts/return-path';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form-state';

export function SaveBasket({ signedIn, save }: { signedIn: boolean; save: FormAction }): ReactNode {
  return (
    <Card heading="Keep it for later" intro="Save this basket under a name, to order again or to share.">
      {signedIn ? (
        <ActionForm action={save} className="space-y-3">
          <FormText label="Name" name="name" placeholder="Such as Guest room" autoComplete="off" />
          <FormMessages />
          <Submit look="secondary">Save this basket</Submit>
        </ActionForm>
      ) : (
        <ButtonLink look="secondary" href={signInUrl('/basket')}>
          Sign in to save it
        </ButtonLink>
      )}
    </Card>
  );
}
