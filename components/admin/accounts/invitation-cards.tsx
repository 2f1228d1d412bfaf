import type { ReactNode } from 'react';
import type { Invitation } from '@/db/repositories/accounts/invitations';
import type { Locality } from '@/db/repositories/settings/settings';
import type { RoleDefinition } from '@/domain/accounts/role';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import type { Choice } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { ShownOnce } from '../ui/shown-once';

interface InviteProps {
  /** The roles that this user may give. */
  roles: RoleDefinition[];
  invite: FormAction;
}

export function InviteCard({ roles, invite }: InviteProps): ReactNode {
  const choices: Choice[] = [['', 'Choose…'], ...roles.map(({ key, name }): Choice => [key, name])];
  return (
    <Card heading="Invite someone">
      <ActionForm action={invite} resets aria-label="Invite someone" className="space-y-4">
        <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
          <FormText label="E-mail" name="email" type="email" autoComplete="off" />
          <FormSelect label="Role" name="role" choices={choices} />
        </div>
        <FormMessages />
        <ShownOnce label="Invitation link" />
        <Submit>Send the invitation</Submit>
      </ActionForm>
    </Card>
  );
}

export function InvitationList({
  invitations,
  roles,
  shop,
  invite,
  revoke,
}: InviteProps & { invitations: Invitation[]; shop: Locality; revoke: FormAction }): ReactNode {
  return (
    <Card heading="Not accepted yet">
      {invitations.length === 0 && <p className="text-muted">No invitation is waiting.</p>}
      <ul className="divide-y">
        {invitations.map(({ email, role, roleName, expiresAt, hasExpired }) => (
          <li key={email} aria-label={email} className="py-3">
            <p className="flex flex-wrap items-center gap-2">
              <span className="min-w-0 font-medium wrap-anywhere">{email}</span>{' '}
              <Badge tone="good">{roleName}</Badge>{' '}
              {hasExpired ? (
                <Badge tone="bad">Expired</Badge>
              ) : (
                <span className="text-muted">until {formatInstant(expiresAt, shop)}</span>
              )}
            </p>
            {roles.some(({ key }) => key === role) && (
              <div className="flex items-start justify-between gap-5">
                <ActionForm action={invite} values={{ email, role }} className="min-w-0 flex-1 space-y-2">
                  <Submit look="quiet">Send again</Submit>
                  <FormMessages />
                  <ShownOnce label="New invitation link" />
                </ActionForm>
                <ActionForm action={revoke} values={{ email }}>
                  <Submit look="quiet">Revoke</Submit>
                  <FormMessages />
                </ActionForm>
              </div>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
