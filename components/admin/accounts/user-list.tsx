import type { ReactNode } from 'react';
import type { Group } from '@/db/repositories/accounts/groups';
import type { ManagedUser } from '@/db/repositories/accounts/manage-users';
import type { RoleDefinition } from '@/domain/accounts/role';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Disclosure } from '../../ui/disclosure';
import { CheckField, FieldGroup, SelectField } from '../../ui/field';
import type { FormAction } from '../../ui/form-state';

export function UserList({
  users,
  roles,
  grantable,
  groups,
  save,
}: {
  users: ManagedUser[];
  roles: RoleDefinition[];
  /** The roles that the viewer may give. They can change only the users who have one of these. */
  grantable: RoleDefinition[];
  groups: Group[];
  save: FormAction;
}): ReactNode {
  if (users.length === 0) return <p className="text-muted">Nobody matches that.</p>;
  return (
    <ul className="divide-y rounded-xl border bg-white">
      {users.map(({ id, email, name, role, groupIds }) => (
        <li key={id} aria-label={email} className="px-4 pt-3 pb-1 has-[>p:last-child]:pb-3">
          <p className="flex flex-wrap items-center gap-2">
            <span className="font-medium">{name}</span> <span className="min-w-0 text-muted">{email}</span>
            <Badge tone={role === 'customer' ? 'plain' : 'good'}>
              {roles.find(({ key }) => key === role)?.name}
            </Badge>
            {groups.map(
              (group) =>
                groupIds.includes(group.id) && (
                  <Badge key={group.id} tone="warn">
                    {group.name}
                  </Badge>
                ),
            )}
          </p>
          {grantable.some(({ key }) => key === role) && (
            <ActionForm action={save} values={{ id }}>
              <Disclosure label="Change role or groups">
                <SelectField label="Role" name="role" defaultValue={role} className="max-w-48">
                  {grantable.map(({ key, name }) => (
                    <option key={key} value={key}>
                      {name}
                    </option>
                  ))}
                </SelectField>
                {groups.length > 0 && (
                  <FieldGroup label="Groups">
                    <div className="flex flex-wrap gap-x-5">
                      {groups.map((group) => (
                        <CheckField
                          key={group.id}
                          label={group.name}
                          name="groupId"
                          value={group.id}
                          defaultChecked={groupIds.includes(group.id)}
                        />
                      ))}
                    </div>
                  </FieldGroup>
                )}
                <Submit>Save</Submit>
              </Disclosure>
              <FormMessages className="mb-2" />
            </ActionForm>
          )}
        </li>
      ))}
    </ul>
  );
}
