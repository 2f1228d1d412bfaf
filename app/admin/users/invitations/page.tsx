import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { InvitationList, InviteCard } from '@/components/admin/accounts/invitation-cards';
import { UsersPage } from '@/components/admin/accounts/users-page';
import { listInvitations } from '@/db/repositories/accounts/invitations';
import { listRoles } from '@/db/repositories/accounts/roles';
import { grantableRoles } from '@/domain/accounts/role';
import { inviteAction, revokeInvitationAction } from './actions';

export const metadata = { title: 'Invitations' };

export default async function InvitationsPage(): Promise<ReactNode> {
  const user = await requirePermission('users:read', '/admin/users/invitations');
  const [invitations, allRoles, shop] = await Promise.all([listInvitations(), listRoles(), currentShop()]);
  const roles = grantableRoles(user, allRoles).filter(({ key }) => key !== 'customer');
  return (
    <UsersPage intro="Invite someone to the staff. They need no account yet.">
      {roles.length > 0 && <InviteCard roles={roles} invite={inviteAction} />}
      <InvitationList
        invitations={invitations}
        roles={roles}
        shop={shop}
        invite={inviteAction}
        revoke={revokeInvitationAction}
      />
    </UsersPage>
  );
}
