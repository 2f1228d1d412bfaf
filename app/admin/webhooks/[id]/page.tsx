import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { DeliveryTable } from '@/components/admin/integrations/delivery-table';
import { WebhookButtons, WebhookSettings } from '@/components/admin/integrations/webhook-forms';
import { WebhookState, webhookTitle } from '@/components/admin/integrations/webhook-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { countDeliveries, listDeliveries } from '@/db/repositories/integrations/deliveries';
import { findWebhook } from '@/db/repositories/integrations/webhooks';
import { deliveryStatuses } from '@/domain/integrations/delivery';
import { canManage } from '@/domain/integrations/webhook';
import { readId } from '@/domain/shared/ids';
import { Paging, ROWS } from '../../paging';
import {
  changeWebhookAction,
  deleteWebhookAction,
  pauseWebhookAction,
  replaceSecretAction,
  sendAgainAction,
  sendTestAction,
} from '../actions';

export const metadata = { title: 'Webhook' };

export default async function WebhookPage(props: ParamProps<'id'> & QueryProps): Promise<ReactNode> {
  const user = await requirePermission('webhooks:read', '/admin/webhooks');
  const webhook = (await findWebhook(readId((await props.params).id))) ?? notFound();
  const [page, asked, shop] = await Promise.all([
    queryPage(props),
    queryValue(props, 'status'),
    currentShop(),
  ]);
  const filter = { webhookId: webhook.id, status: deliveryStatuses.find((status) => status === asked) };
  const [deliveries, total] = await Promise.all([
    listDeliveries(user, filter, { page, size: ROWS }),
    countDeliveries(filter, page, ROWS),
  ]);
  const mayManage = canManage(user, webhook);
  return (
    <AdminPage
      heading={<span className="wrap-anywhere">{webhookTitle(webhook)}</span>}
      parent={{ name: 'Webhooks', url: '/admin/webhooks' }}
      intro={<WebhookState webhook={webhook} />}
      actions={
        mayManage && (
          <WebhookButtons
            webhook={webhook}
            test={sendTestAction}
            pause={pauseWebhookAction}
            sendAgain={sendAgainAction}
          />
        )
      }
    >
      <div className="max-w-4xl space-y-6">
        <WebhookSettings
          webhook={webhook}
          user={user}
          change={changeWebhookAction}
          replaceSecret={replaceSecretAction}
          remove={deleteWebhookAction}
        />
        <DeliveryTable {...filter} deliveries={deliveries} shop={shop} />
        <Paging searchParams={props.searchParams} total={total} />
      </div>
    </AdminPage>
  );
}
