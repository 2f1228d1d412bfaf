import type { ReactNode } from 'react';
import type { LinkedProvider } from '@/db/repositories/accounts/identities';
import type { SignIn } from '@/db/repositories/accounts/sessions';
import type { Locality } from '@/db/repositories/settings/settings';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form-state';

export function SignInsCard({
  signIns,
  shop,
  end,
  endOthers,
}: {
  signIns: SignIn[];
  shop: Locality;
  end: FormAction;
  endOthers: FormAction;
}): ReactNode {
  return (
    <Card
      heading="Where you are signed in"
      intro="If you do not recognise one, end it and change your password."
    >
      <ul aria-label="Sign-ins" className="divide-y">
        {signIns.map(({ id, browser, startedAt, lastSeenAt, isCurrent }) => (
          <li key={id} className="flex items-center justify-between gap-4 py-3">
            <div className="min-w-0">
              <p>
                <span className="font-medium">{browser || 'Unknown browser'}</span>{' '}
                {isCurrent && <Badge tone="good">This one</Badge>}
              </p>
              <p className="text-sm text-muted">Started {formatInstant(startedAt, shop)}</p>
              <p className="text-sm text-muted">
                Last seen {isCurrent ? 'now' : formatInstant(lastSeenAt, shop)}
              </p>
            </div>
            {!isCurrent && (
              <ActionForm action={end} values={{ id }}>
                <Submit look="quiet">End</Submit>
                <FormMessages />
              </ActionForm>
            )}
          </li>
        ))}
      </ul>
      <ActionForm action={endOthers}>
        <FormMessages className="mt-2" />
        {signIns.length > 1 && (
          <Submit look="secondary" className="mt-2">
            End all the others
          </Submit>
        )}
      </ActionForm>
    </Card>
  );
}

export function LinkedProvidersCard({
  linked,
  shop,
  unlink,
}: {
  linked: LinkedProvider[];
  shop: Locality;
  unlink: FormAction;
}): ReactNode {
  return (
    <Card
      heading="Linked accounts"
      intro="You can sign in with these. One that you unlink is linked again if it signs in with your e-mail address."
    >
      <ul aria-label="Linked accounts" className="divide-y">
        {linked.map(({ key, name, issuer, subject, linkedAt }) => (
          <li key={`${key} ${issuer} ${subject}`} className="py-3">
            <ActionForm action={unlink} values={{ key }}>
              <div className="flex items-center justify-between gap-4">
                <div className="min-w-0">
                  <p className="font-medium">{name}</p>
                  <p className="text-sm text-muted">Linked {formatInstant(linkedAt, shop)}</p>
                </div>
                <Submit look="quiet">Unlink</Submit>
              </div>
              <FormMessages className="mt-2" />
            </ActionForm>
          </li>
        ))}
      </ul>
    </Card>
  );
}
