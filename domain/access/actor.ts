import { fail, type Failure } from '../shared/result';
import { areaKeys, grantsThatGive, type Area, type Grant } from './permissions';

/** Which user or which API key. */
export type ActorId = { userId: number; keyId?: undefined } | { keyId: number; userId?: undefined };

export interface PermissionHolder {
  permissions: readonly Grant[];
}

/** Whoever is asking: a user who is signed in, or a program with an API key. */
export type Actor = ActorId & PermissionHolder & { name: string };

/** Whom a change is recorded under. Every `Actor` is one, and a number is a user's id. */
export type Author = ActorId | number;

/** The values of the two columns that record an author. Both are null for a shopper, a job or an import. */
export function authorIds(author?: Author): { userId: number | null; keyId: number | null } {
  if (typeof author === 'number') return { userId: author, keyId: null };
  return { userId: author?.userId ?? null, keyId: author?.keyId ?? null };
}

/** The reverse of `authorIds`. */
export function authorOf(row?: ReturnType<typeof authorIds>): Author | undefined {
  return row?.keyId ? { keyId: row.keyId } : (row?.userId ?? undefined);
}

export function can(actor: PermissionHolder | undefined, needed: Grant): boolean {
  return grantsThatGive(needed).some((grant) => actor?.permissions.includes(grant));
}

export function canAll(actor: PermissionHolder | undefined, needed: readonly Grant[]): boolean {
  return needed.every((grant) => can(actor, grant));
}

export function canAny(actor: PermissionHolder | undefined, needed: readonly Grant[]): boolean {
  return needed.some((grant) => can(actor, grant));
}

/** Anyone with a permission may open /admin. */
export function isStaff(actor: PermissionHolder | undefined): boolean {
  return Boolean(actor?.permissions.length);
}

export function readableAreas(actor: PermissionHolder): Area[] {
  return areaKeys.filter((area) => can(actor, `${area}:read`));
}

/** Nobody may give out, change or take away permissions that they do not hold. `subject` is what has the permissions. */
export function refuseBeyondOwn(
  actor: PermissionHolder,
  grants: readonly Grant[],
  subject: string,
): Failure | undefined {
  return canAll(actor, grants)
    ? undefined
    : fail('forbidden', `${subject} has permissions that you do not have. Ask an administrator.`);
}
