import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { ApiKeyList, NewKeyCard } from '@/components/admin/integrations/api-key-cards';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { ButtonLink } from '@/components/ui/button';
import { listApiKeys } from '@/db/repositories/integrations/api-keys';
import { can } from '@/domain/access/actor';
import { createKeyAction, revokeKeyAction } from './actions';

export const metadata = { title: 'API keys' };

export default async function ApiKeysPage(): Promise<ReactNode> {
  const user = await requirePermission('keys:read', '/admin/api-keys');
  const [keys, shop] = await Promise.all([listApiKeys(), currentShop()]);
  return (
    <AdminPage
      heading="API keys"
      intro="A key lets another system, such as your accounts or a carrier, work with the shop. Give each its own key, with no more permissions than it needs."
      actions={
        <ButtonLink look="secondary" href="/admin/api-keys/reference">
          API reference
        </ButtonLink>
      }
    >
      <div className="max-w-4xl space-y-6">
        {can(user, 'keys:write') && <NewKeyCard user={user} create={createKeyAction} />}
        <ApiKeyList keys={keys} user={user} shop={shop} revoke={revokeKeyAction} />
      </div>
    </AdminPage>
  );
}
