import type { ReactNode } from 'react';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { describeGrants } from '@/domain/access/permissions';
import { grantableRoles, isFixedRole, isPermanentRole, type RoleDefinition } from '@/domain/accounts/role';
import type { Role } from '@/domain/accounts/user';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { PermissionFields } from '../access/permission-fields';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';

interface RoleProps {
  user: PermissionHolder;
  save: FormAction;
}

function RoleForm({ user, role, save }: RoleProps & { role?: RoleDefinition }): ReactNode {
  return (
    <ActionForm action={save} values={{ key: role?.key }} resets={!role} className="space-y-4">
      <FormText label="Name" name="name" defaultValue={role?.name} className="max-w-xs" />
      <PermissionFields giver={user} granted={role?.permissions} />
      <FormFooter
        label={role ? 'Save' : 'Add the role'}
        deletes={role && !isPermanentRole(role.key) ? 'this role' : undefined}
      />
    </ActionForm>
  );
}

export function RoleList({
  roles,
  holders,
  ...props
}: RoleProps & { roles: RoleDefinition[]; holders: Record<Role, number> }): ReactNode {
  const editable = grantableRoles(props.user, roles).filter(({ key }) => !isFixedRole(key));
  const factsOf = ({ key, permissions }: RoleDefinition): string =>
    `${plural(holders[key] ?? 0, 'user')} · ${describeGrants(permissions)}`;
  return (
    <Card heading="Roles" className="pb-2!">
      {roles
        .filter(({ key }) => key !== 'customer')
        .map((role) =>
          editable.includes(role) ? (
            <FoldingRow key={role.key} name={role.name} facts={factsOf(role)}>
              <RoleForm {...props} role={role} />
            </FoldingRow>
          ) : (
            <p key={role.key} className="border-t py-3">
              <span className="mr-2 font-medium">{role.name}</span>{' '}
              <span className="text-muted">{factsOf(role)}</span>
            </p>
          ),
        )}
      {can(props.user, 'users:write') && (
        <FoldingRow name="Add a role" adds>
          <RoleForm {...props} />
        </FoldingRow>
      )}
    </Card>
  );
}
