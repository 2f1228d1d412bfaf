import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { requireUser } from '@/app/viewer';
import { BasketProvider } from '@/components/basket/basket-provider';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { SavedOrderTools } from '@/components/saved-orders/saved-order-tools';
import { SavedOrderView } from '@/components/saved-orders/saved-order-view';
import { findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { readId } from '@/domain/ids';
import { absoluteUrl } from '@/services/settings';
import { privateMetadata } from '../../metadata';
import { deleteAction, duplicateAction, editSavedOrderAction, renameAction, shareAction } from '../actions';

export const metadata = privateMetadata('Saved order');

const actions = {
  rename: renameAction,
  duplicate: duplicateAction,
  remove: deleteAction,
  share: shareAction,
};

export default async function SavedOrderPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requireUser(`/saved-orders/${id}`);
  const { name, shareToken, basket } = (await findSavedOrder(user.id, id)) ?? notFound();
  const shareUrl = shareToken ? absoluteUrl(`/shared/${shareToken}`) : undefined;
  return (
    <div className="page">
      <Breadcrumbs ancestors={[{ name: 'Saved orders', url: '/saved-orders' }]} current={name} />
      <BasketProvider basket={basket} savedOrderId={id} editBasket={editSavedOrderAction}>
        <SavedOrderView id={id} name={name}>
          <SavedOrderTools {...{ id, name, shareUrl, actions }} />
        </SavedOrderView>
      </BasketProvider>
    </div>
  );
}
