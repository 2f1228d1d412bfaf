import type { ReactNode } from 'react';
import type { StaffFactor } from '@/db/repositories/accounts/second-factor-policy';
import { SECURITY_PATH } from '@/domain/accounts/second-factor';
import { ActionForm, FormCheck, FormMessages, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { ButtonLink } from '../../ui/button';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

export function StaffFactorsCard({
  isRequired,
  staff,
  viewerId,
  save,
  reset,
}: {
  isRequired: boolean;
  staff: StaffFactor[];
  viewerId: number;
  save: FormAction;
  reset: FormAction;
}): ReactNode {
  return (
    <Card
      heading="Second factor"
      intro="Staff who have one also give a code from their phone when they sign in."
    >
      <ActionForm action={save} aria-label="Second factor" className="space-y-3">
        <FormCheck
          label="Require it of all staff"
          name="required"
          defaultChecked={isRequired}
          help="Until they set one up, they can do nothing as staff, even if they are signed in already."
        />
        <FormMessages />
        <Submit>Save</Submit>
      </ActionForm>
      <ul className="mt-5 divide-y border-t">
        {staff.map(({ id, email, hasSecondFactor }) => (
          <li key={id} aria-label={email} className="flex min-h-12 items-center justify-between gap-4">
            <p className="min-w-0 py-2">
              <span className="mr-1 wrap-anywhere">{email}</span>{' '}
              <Badge tone={hasSecondFactor ? 'good' : 'warn'}>{hasSecondFactor ? 'On' : 'Not set up'}</Badge>
            </p>
            {id === viewerId && (
              <ButtonLink look="quiet" href={SECURITY_PATH} className="shrink-0">
                {hasSecondFactor ? 'Change yours' : 'Set up yours'}
              </ButtonLink>
            )}
            {id !== viewerId && hasSecondFactor && (
              <ActionForm action={reset} values={{ id }}>
                <Submit look="quiet" asks={`Remove the second factor of ${email}, and sign them out?`}>
                  Reset
                </Submit>
                <FormMessages />
              </ActionForm>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
