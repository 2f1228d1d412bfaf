import { addMember, relate, wouldGrantGroup } from '@/db/repositories/customers/edit-customers';
import { hasRole, type User } from '@/domain/accounts/user';
import type { RelationshipKind } from '@/domain/customers/entity';
import { fail, type Failure, type Result } from '@/domain/shared/result';

/** Joining an organisation puts a person in its access group, and only administrators decide who is in a group. */
async function refuseGranting(
  staff: User,
  organisationId: number,
  fromId?: number,
): Promise<Failure | undefined> {
  return !hasRole(staff, 'administrator') && (await wouldGrantGroup(organisationId, fromId))
    ? fail(
        'forbidden',
        'Members of this organisation get an access group, so only an administrator can add them.',
      )
    : undefined;
}

export async function addMemberAs(
  staff: User,
  organisationId: number,
  member: { name: string; email: string; kind: RelationshipKind },
): Promise<Result<undefined>> {
  return (await refuseGranting(staff, organisationId)) ?? addMember(organisationId, member);
}

export async function relateAs(
  staff: User,
  fromId: number,
  kind: RelationshipKind,
  toId: number,
): Promise<Result<undefined>> {
  return (await refuseGranting(staff, toId, fromId)) ?? relate(fromId, kind, toId);
}
