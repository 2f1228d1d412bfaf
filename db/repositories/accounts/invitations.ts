import { and, eq, sql, type SQL } from 'drizzle-orm';
import { can } from '@/domain/access/actor';
import { invitationMail } from '@/domain/accounts/account-mail';
import type { Role, SignedInUser } from '@/domain/accounts/user';
import type { Mail } from '@/domain/mail/mail';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { invitations, roles, users } from '../../schema/accounts';
import { outbox } from '../../schema/mail';
import { digest, newToken } from '../../tokens';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';
import { queueMail } from '../mail/outbox';
import { inMinutes, isLiveToken } from './expiry';
import { lockRole } from './roles';
import { findAccount, signedInColumns } from './users';

export interface Invitation {
  email: string;
  role: Role;
  roleName: string;
  expiresAt: Date;
  hasExpired: boolean;
}

export const DEAD_INVITATION = fail('not-found', message('invitation.thatInvitationHasBeenUsed'));

function selectInvitations(where?: SQL): Promise<Invitation[]> {
  const { email, role, expiresAt } = invitations;
  return db()
    .select({ email, role, roleName: roles.name, expiresAt, hasExpired: sql<boolean>`${expiresAt} <= now()` })
    .from(invitations)
    .innerJoin(roles, eq(roles.key, role))
    .where(where)
    .orderBy(email);
}

export function listInvitations(): Promise<Invitation[]> {
  return selectInvitations();
}

export async function findInvitation(token: string): Promise<Invitation | undefined> {
  return (await selectInvitations(isLiveToken(invitations, token)))[0];
}

/** Deletes the invitation to an address, if there is one, along with its mail if that has not gone yet. */
async function withdraw(
  tx: Database,
  actor: SignedInUser,
  email: string,
): Promise<Result<string | undefined>> {
  const [earlier] = await tx.delete(invitations).where(eq(invitations.email, email)).returning();
  if (!earlier) return ok(undefined);
  const isItsMail = sql`${outbox.mail} #>> '{action,path}' like '/register/invitation%'`;
  await tx.delete(outbox).where(and(sql`${outbox.mail} ->> 'to' = ${email}`, isItsMail));
  const role = await lockRole(tx, earlier.role, actor);
  return role.ok ? ok(role.value.name) : role;
}

/** Invites an address to a role, and returns the mail with the link. Any earlier link to that address stops working. */
export function invite(inviter: SignedInUser, request: { email: string; role: Role }): Promise<Result<Mail>> {
  return transact(async (tx) => {
    if (request.role === 'customer') return fail('invalid', 'Customers register by themselves.', 'role');
    const role = await lockRole(tx, request.role, inviter);
    if (!role.ok) return role;
    const account = await findAccount(request.email, tx);
    if (account?.role === request.role) return fail('invalid', 'They have that role already.', 'email');
    const presentRole = await lockRole(tx, account?.role ?? 'customer', inviter);
    if (!presentRole.ok) return presentRole;
    const email = account?.email ?? request.email;
    const withdrawn = await withdraw(tx, inviter, email);
    if (!withdrawn.ok) return withdrawn;

    const token = newToken();
    const expiresAt = inMinutes(limits.invitationDays * 24 * 60);
    const added = await tx
      .insert(invitations)
      .values({ email, role: request.role, inviterId: inviter.id, tokenHash: digest(token), expiresAt })
      .onConflictDoNothing()
      .returning();
    if (added.length === 0) return fail('conflict', 'Someone has just invited that address.');
    const mail = invitationMail(email, token, role.value.name);
    await queueMail(tx, mail);
    await logChange(tx, inviter, 'users', `Sent an invitation to the role ${role.value.name}`);
    return ok(mail);
  });
}

export function revokeInvitation(actor: SignedInUser, email: string): Promise<Result<unknown>> {
  return transact(async (tx) => {
    const withdrawn = await withdraw(tx, actor, email);
    if (withdrawn.ok && withdrawn.value)
      await logChange(tx, actor, 'users', `Revoked an invitation to the role ${withdrawn.value}`);
    return withdrawn;
  });
}

/**
 * Uses up an invitation. The inviter is returned as they are now, because someone who has since lost a permission must
 * not pass it on through a link that they sent earlier.
 */
export async function takeInvitation(
  tx: Database,
  token: string,
): Promise<{ email: string; role: Role; inviter: SignedInUser } | undefined> {
  const [taken] = await tx.delete(invitations).where(isLiveToken(invitations, token)).returning();
  if (!taken) return undefined;
  const [inviter] = await tx
    .select(signedInColumns)
    .from(users)
    .innerJoin(roles, eq(roles.key, users.role))
    .where(eq(users.id, taken.inviterId));
  return inviter && can(inviter, 'users:write')
    ? { email: taken.email, role: taken.role, inviter }
    : undefined;
}
