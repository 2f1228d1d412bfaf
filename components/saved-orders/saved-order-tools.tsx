import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Entity } from '@/domain/customers/entity';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../ui/action-form';
import { Card } from '../ui/card';
import { choicesOf } from '../ui/choices';
import { CopyField } from '../ui/copy-field';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';

interface SavedOrderToolsProps {
  id: number;
  name: string;
  shareUrl?: string;
  /** The organisations that the owner belongs to. */
  organisations: Entity[];
  /** The organisation that the saved order is shared with. */
  organisationId: number | null;
  actions: Record<'rename' | 'duplicate' | 'remove' | 'share' | 'shareWithColleagues', FormAction>;
}

export function SavedOrderTools({
  id,
  name,
  shareUrl,
  organisations,
  organisationId,
  actions,
}: SavedOrderToolsProps): ReactNode {
  const t = useTranslator();
  return (
    <>
      {organisations.length > 0 && (
        <Card heading={t('savedOrders.colleagues')} intro={t('savedOrders.colleaguesIntro')}>
          <ActionForm action={actions.shareWithColleagues} values={{ id }} className="space-y-3">
            <FormSelect
              key={organisationId}
              label={t('savedOrders.shareWith')}
              name="organisationId"
              defaultValue={organisationId ?? ''}
              choices={choicesOf(organisations, t('savedOrders.nobody'))}
            />
            <FormMessages />
            <Submit look="secondary">{t('savedOrders.saveSharing')}</Submit>
          </ActionForm>
        </Card>
      )}
      <Card heading={t('savedOrders.share')} intro={t('savedOrders.shareIntro')}>
        <ActionForm action={actions.share} values={{ id, shared: String(!shareUrl) }} className="space-y-3">
          {shareUrl && <CopyField label={t('savedOrders.link')} value={shareUrl} />}
          <FormMessages />
          <Submit look="secondary">{t(shareUrl ? 'savedOrders.stopSharing' : 'savedOrders.makeLink')}</Submit>
        </ActionForm>
      </Card>
      <Card className="divide-y py-2!">
        <ActionForm action={actions.rename} values={{ id }}>
          <Disclosure label={t('savedOrders.rename')}>
            <FormText label={t('savedOrders.name')} name="name" defaultValue={name} />
            <FormMessages />
            <Submit>{t('savedOrders.saveName')}</Submit>
          </Disclosure>
        </ActionForm>
        <ActionForm action={actions.duplicate} values={{ id }}>
          <Submit look="quiet">{t('savedOrders.duplicate')}</Submit>
          <FormMessages className="mb-3" />
        </ActionForm>
        <ActionForm action={actions.remove} values={{ id }}>
          <Disclosure label={t('savedOrders.delete')}>
            <p className="text-sm">{t('savedOrders.deleteWarning')}</p>
            <Submit>{t('savedOrders.confirmDelete')}</Submit>
          </Disclosure>
        </ActionForm>
      </Card>
    </>
  );
}
