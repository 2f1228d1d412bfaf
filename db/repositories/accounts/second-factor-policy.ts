import { eq, isNotNull, ne, or, sql } from 'drizzle-orm';
import type { SignedInUser, User } from '@/domain/accounts/user';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only } from '../../client';
import { roles, users } from '../../schema/accounts';
import { installation } from '../../schema/settings';
import { secondFactors } from '../../schema/sign-in';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { deleteSecondFactor, findSecondFactor } from './second-factors';
import { endSignIns, lockAccount, userColumns } from './users';

export async function isSecondFactorRequired(): Promise<boolean> {
  return only(await db().select().from(installation)).requiresSecondFactor;
}

export function requireSecondFactor(actor: SignedInUser, isRequired: boolean): Promise<Result<undefined>> {
  return transact(async (tx) => {
    if (isRequired && !(await findSecondFactor(actor.id, tx)))
      return fail('invalid', 'Set up your own second factor first, or this would shut you out of the admin.');
    const changed = await tx
      .update(installation)
      .set({ requiresSecondFactor: isRequired })
      .where(ne(installation.requiresSecondFactor, isRequired))
      .returning({ id: installation.id });
    const summary = `${isRequired ? 'Required' : 'Stopped requiring'} a second factor of all staff`;
    if (changed.length > 0) await logChange(tx, actor, 'users', summary);
    return ok(undefined);
  });
}

export interface StaffFactor extends User {
  hasSecondFactor: boolean;
}

/** All staff, and any former staff who still have a second factor. */
export function listStaffFactors(): Promise<StaffFactor[]> {
  return db()
    .select({ ...userColumns, hasSecondFactor: sql<boolean>`${secondFactors.userId} is not null` })
    .from(users)
    .innerJoin(roles, eq(roles.key, users.role))
    .leftJoin(secondFactors, eq(secondFactors.userId, users.id))
    .where(or(sql`${roles.permissions} <> '{}'`, isNotNull(secondFactors.userId)))
    .orderBy(users.email);
}

/** For a colleague who has lost their phone. Their sign-ins end too, since the phone may hold one. */
export function resetSecondFactor(actor: SignedInUser, userId: number): Promise<Result<undefined>> {
  return transact(async (tx) => {
    if (userId === actor.id)
      return fail('forbidden', 'Change your own second factor in your account, which asks for a code.');
    const user = await lockAccount(tx, userId);
    if (!user || !(await deleteSecondFactor(tx, user)))
      return fail('not-found', 'They have no second factor.');
    await endSignIns(tx, userId);
    await logChange(tx, actor, 'users', 'Reset a second factor', { subjectUserId: userId });
    return ok(undefined);
  });
}
