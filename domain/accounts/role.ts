import { canAll, type PermissionHolder } from '../access/actor';
import type { Grant } from '../access/permissions';
import type { Role } from './user';

export interface RoleDefinition {
  key: Role;
  name: string;
  permissions: Grant[];
}

/** A customer always has no permissions, and an administrator always has them all. */
export function isFixedRole(key: Role): boolean {
  return key === 'customer' || key === 'administrator';
}

/** The editor's permissions can be changed, but the role stays, because operators' scripts name it. */
export function isPermanentRole(key: Role): boolean {
  return isFixedRole(key) || key === 'editor';
}

/** The roles that a user may give, take away or edit: those with no permission that they lack. */
export function grantableRoles(user: PermissionHolder, roles: RoleDefinition[]): RoleDefinition[] {
  return roles.filter(({ permissions }) => canAll(user, ['users:write', ...permissions]));
}
