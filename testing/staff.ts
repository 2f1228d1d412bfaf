import { randomUUID } from 'node:crypto';
import { saveRole } from '@/db/repositories/accounts/roles';
import { createSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import { createApiKey, findKeyActor } from '@/db/repositories/integrations/api-keys';
import type { Grant, Permission } from '@/domain/access/permissions';
import type { Role } from '@/domain/accounts/user';
import { saveStaff } from '@/services/accounts/save-account';
import { accepted } from './samples';

/** A user of this role, as a request of theirs would find them. */
export async function signedIn(role: Role, email = `${role}@example.com`) {
  const { id } = await saveStaff(email, role, 'hash');
  return (await findSessionUser((await createSession({ id, passwordHash: 'hash' }))!))!;
}

/** Makes a role, and gives its key. */
export async function newRole(permissions: Permission[], name = `Role ${randomUUID().slice(0, 8)}`) {
  return accepted(await saveRole(await signedIn('administrator'), { name, permissions }));
}

/** The actor of a new API key. */
export async function newKeyActor(permissions: Grant[] = ['*'], name = 'Carrier') {
  return (await findKeyActor(accepted(await createApiKey({ name, permissions })).key))!;
}
