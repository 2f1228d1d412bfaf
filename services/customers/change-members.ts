import { addMember, relate, wouldGrantGroup } from '@/db/repositories/customers/edit-customers';
import { findVatRegistration } from '@/db/repositories/customers/vat-numbers';
import { transact } from '@/db/transaction';
import { can, type Actor } from '@/domain/access/actor';
import type { RelationshipKind } from '@/domain/customers/entity';
import { fail, type Failure, type Result } from '@/domain/shared/result';

/** Joining an organisation gives a person its access group and its reverse charge, each of which has its own permission. */
async function refuseGranting(
  actor: Actor,
  organisationId: number,
  fromId?: number,
): Promise<Failure | undefined> {
  if (!can(actor, 'tax:write') && (await findVatRegistration(organisationId))?.approvedAt)
    return fail(
      'forbidden',
      'Members of this organisation can buy without VAT, so only someone who may change tax can add them.',
    );
  return !can(actor, 'users:write') && (await wouldGrantGroup(organisationId, fromId))
    ? fail(
        'forbidden',
        'Members of this organisation get an access group, so only an administrator can add them.',
      )
    : undefined;
}

export async function addMemberAs(
  actor: Actor,
  organisationId: number,
  member: { name: string; email: string; kind: RelationshipKind },
): Promise<Result<undefined>> {
  return (await refuseGranting(actor, organisationId)) ?? addMember(organisationId, member, actor);
}

export async function relateAs(
  actor: Actor,
  fromId: number,
  kind: RelationshipKind,
  toId: number,
): Promise<Result<undefined>> {
  return (
    (await refuseGranting(actor, toId, fromId)) ?? transact((tx) => relate(fromId, kind, toId, tx, actor))
  );
}
