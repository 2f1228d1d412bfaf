import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { ProvidersCard } from '@/components/admin/accounts/providers-card';
import { StaffFactorsCard } from '@/components/admin/accounts/staff-factors-card';
import { UsersPage } from '@/components/admin/accounts/users-page';
import { Editable } from '@/components/admin/ui/editable';
import { isSecondFactorRequired, listStaffFactors } from '@/db/repositories/accounts/second-factor-policy';
import { listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { can } from '@/domain/access/actor';
import { EVERYTHING } from '@/domain/access/permissions';
import { siteUrl } from '@/infrastructure/environment';
import {
  removeProviderAction,
  requireSecondFactorAction,
  resetSecondFactorAction,
  saveProviderAction,
} from './actions';

export const metadata = { title: 'Signing in' };

export default async function SigningInPage(): Promise<ReactNode> {
  const user = await requirePermission('users:read', '/admin/users/sign-in');
  const [isRequired, staff, providers] = await Promise.all([
    isSecondFactorRequired(),
    listStaffFactors(),
    listProviders(),
  ]);
  return (
    <UsersPage intro="How staff and shoppers prove who they are.">
      <Editable allowed={can(user, EVERYTHING)}>
        <StaffFactorsCard
          isRequired={isRequired}
          staff={staff}
          viewerId={user.id}
          save={requireSecondFactorAction}
          reset={resetSecondFactorAction}
        />
        <ProvidersCard
          providers={providers}
          origin={siteUrl().origin}
          save={saveProviderAction}
          remove={removeProviderAction}
        />
      </Editable>
    </UsersPage>
  );
}
