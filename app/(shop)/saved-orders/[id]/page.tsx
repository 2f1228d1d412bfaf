import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { redirect } from '@/app/redirect';
import { getTranslator } from '@/app/translator';
import { requireUser } from '@/app/viewer';
import { BasketProvider } from '@/components/basket/basket-provider';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { SavedOrderTools } from '@/components/saved-orders/saved-order-tools';
import { SavedOrderView } from '@/components/saved-orders/saved-order-view';
import { Messages } from '@/components/words/messages';
import { LINE_SECTIONS } from '@/components/words/sections';
import { listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { findColleaguesOrder, findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { localUrl } from '@/services/languages/local-path';
import { privatePage } from '../../metadata';
import {
  deleteAction,
  duplicateAction,
  editSavedOrderAction,
  renameAction,
  shareAction,
  shareWithColleaguesAction,
} from '../actions';

export const generateMetadata = privatePage(message('savedOrders.title'));

const actions = {
  rename: renameAction,
  duplicate: duplicateAction,
  remove: deleteAction,
  share: shareAction,
  shareWithColleagues: shareWithColleaguesAction,
};

export default async function SavedOrderPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const t = await getTranslator();
  const id = readId((await params).id);
  const user = await requireUser(`/saved-orders/${id}`);
  const saved = await findSavedOrder(user.id, id, currentAudience().language);
  if (!saved)
    return (await findColleaguesOrder(user.id, id)) ? redirect(`/saved-orders/${id}/reorder`) : notFound();
  const { name, shareToken, organisationId, basket } = saved;
  const organisations = await listOrganisationsOf(user.id);
  const shareUrl = shareToken ? localUrl(`/shared/${shareToken}`) : undefined;
  return (
    <div className="page">
      <Breadcrumbs
        ancestors={[{ name: t('savedOrders.listHeading'), url: '/saved-orders' }]}
        current={name}
      />
      <Messages sections={[...LINE_SECTIONS, 'savedOrders']}>
        <BasketProvider basket={basket} savedOrderId={id} editBasket={editSavedOrderAction}>
          <SavedOrderView id={id} name={name}>
            <SavedOrderTools
              id={id}
              name={name}
              shareUrl={shareUrl}
              organisations={organisations}
              organisationId={organisationId}
              actions={actions}
            />
          </SavedOrderView>
        </BasketProvider>
      </Messages>
    </div>
  );
}
