import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import { canAll, type PermissionHolder } from '@/domain/access/actor';
import { describeGrants } from '@/domain/access/permissions';
import type { ApiKey } from '@/domain/integrations/api-key';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';
import { PermissionFields } from '../access/permission-fields';
import { ShownOnce } from '../ui/shown-once';

export function NewKeyCard({ user, create }: { user: PermissionHolder; create: FormAction }): ReactNode {
  return (
    <Card className="py-3!">
      <ActionForm action={create} resets aria-label="Make a key" className="space-y-3">
        <FormMessages />
        <ShownOnce label="Your new key" />
        <Disclosure label="Make a key">
          <FormText
            label="Name"
            name="name"
            help="What it is for. The change log shows this name."
            className="max-w-sm"
          />
          <PermissionFields giver={user} />
          <Submit>Make the key</Submit>
        </Disclosure>
      </ActionForm>
    </Card>
  );
}

export function ApiKeyList({
  keys,
  user,
  shop,
  revoke,
}: {
  keys: ApiKey[];
  user: PermissionHolder;
  shop: Locality;
  revoke: FormAction;
}): ReactNode {
  return (
    <Card heading="Keys">
      {keys.length === 0 && <p className="text-muted">There are no keys yet.</p>}
      <ul className="divide-y">
        {keys.map(({ id, name, ending, permissions, madeBy, createdAt, lastUsedAt, revokedAt }) => (
          <li key={id} aria-label={name} className="flex items-start justify-between gap-4 py-3">
            <div className="min-w-0 space-y-0.5">
              <p>
                <span className="font-medium wrap-anywhere">{name}</span>{' '}
                <code className="text-muted">…{ending}</code> {revokedAt && <Badge tone="bad">Revoked</Badge>}
              </p>
              <p>{describeGrants(permissions)}</p>
              <p className="text-muted">
                {lastUsedAt ? `Last used ${formatInstant(lastUsedAt, shop)}` : 'Never used'}. Made{' '}
                {formatInstant(createdAt, shop)}
                {madeBy && ` by ${madeBy}`}.
              </p>
            </div>
            {!revokedAt && canAll(user, ['keys:write', ...permissions]) && (
              <ActionForm action={revoke} values={{ id }}>
                <Submit look="quiet" asks={`Revoke ${name}? Whatever uses it will stop working at once.`}>
                  Revoke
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
