import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { NewWebhookCard } from '@/components/admin/integrations/webhook-forms';
import { WebhookTable } from '@/components/admin/integrations/webhook-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { listWebhooks } from '@/db/repositories/integrations/webhooks';
import { can } from '@/domain/access/actor';
import { addWebhookAction } from './actions';

export const metadata = { title: 'Webhooks' };

export default async function WebhooksPage(): Promise<ReactNode> {
  const user = await requirePermission('webhooks:read', '/admin/webhooks');
  return (
    <AdminPage
      heading="Webhooks"
      intro="A webhook tells another system, such as your accounts or a carrier, as soon as something happens in the shop. That system gives you the address to send to."
    >
      <div className="max-w-4xl space-y-6">
        {can(user, 'webhooks:write') && <NewWebhookCard user={user} add={addWebhookAction} />}
        <WebhookTable webhooks={await listWebhooks()} />
      </div>
    </AdminPage>
  );
}
