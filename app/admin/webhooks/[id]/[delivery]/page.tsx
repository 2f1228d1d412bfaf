import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { DeliveryCards } from '@/components/admin/integrations/delivery-cards';
import { DeliveryState } from '@/components/admin/integrations/delivery-table';
import { webhookTitle } from '@/components/admin/integrations/webhook-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { AutoRefresh } from '@/components/admin/ui/auto-refresh';
import { ActionForm, FormMessages, Submit } from '@/components/ui/action-form';
import { findDelivery } from '@/db/repositories/integrations/deliveries';
import { findWebhook } from '@/db/repositories/integrations/webhooks';
import { adminWebhookUrl, canManage } from '@/domain/integrations/webhook';
import { readId } from '@/domain/shared/ids';
import { sendAgainAction } from '../../actions';

export const metadata = { title: 'Delivery' };

export default async function DeliveryPage({ params }: ParamProps<'id' | 'delivery'>): Promise<ReactNode> {
  const user = await requirePermission('webhooks:read', '/admin/webhooks');
  const { id, delivery: deliveryId } = await params;
  const webhook = (await findWebhook(readId(id))) ?? notFound();
  const delivery = (await findDelivery(user, webhook.id, readId(deliveryId))) ?? notFound();
  const sendAgain = canManage(user, webhook) && (
    <ActionForm action={sendAgainAction} values={{ id: webhook.id, deliveryId: delivery.id }}>
      <Submit look="secondary">Send again</Submit>
      <FormMessages />
    </ActionForm>
  );
  return (
    <AdminPage
      heading={<span className="wrap-anywhere">{delivery.type}</span>}
      parent={{ name: webhookTitle(webhook), url: adminWebhookUrl(webhook.id) }}
      intro={<DeliveryState delivery={delivery} />}
      actions={sendAgain}
    >
      {delivery.status === 'pending' && !webhook.paused && <AutoRefresh seconds={2} />}
      <DeliveryCards delivery={delivery} isPaused={webhook.paused} shop={await currentShop()} />
    </AdminPage>
  );
}
