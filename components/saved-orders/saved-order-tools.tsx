import type { ReactNode } from 'react';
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
  return (
    <>
      {organisations.length > 0 && (
        <Card
          heading="Colleagues"
          intro="They can see these lines and order their own. They cannot change yours."
        >
          <ActionForm action={actions.shareWithColleagues} values={{ id }} className="space-y-3">
            <FormSelect
              key={organisationId}
              label="Share with"
              name="organisationId"
              defaultValue={organisationId ?? ''}
              choices={choicesOf(organisations, 'Nobody')}
            />
            <FormMessages />
            <Submit look="secondary">Save sharing</Submit>
          </ActionForm>
        </Card>
      )}
      <Card
        heading="Share"
        intro="Anyone with the link can see these lines, photos included, and order their own. They cannot change yours."
      >
        <ActionForm action={actions.share} values={{ id, shared: String(!shareUrl) }} className="space-y-3">
          {shareUrl && <CopyField label="Link" value={shareUrl} />}
          <FormMessages />
          <Submit look="secondary">{shareUrl ? 'Stop sharing' : 'Make a link'}</Submit>
        </ActionForm>
      </Card>
      <Card className="divide-y py-2!">
        <ActionForm action={actions.rename} values={{ id }}>
          <Disclosure label="Rename">
            <FormText label="Name" name="name" defaultValue={name} />
            <FormMessages />
            <Submit>Save name</Submit>
          </Disclosure>
        </ActionForm>
        <ActionForm action={actions.duplicate} values={{ id }}>
          <Submit look="quiet">Duplicate saved order</Submit>
          <FormMessages className="mb-3" />
        </ActionForm>
        <ActionForm action={actions.remove} values={{ id }}>
          <Disclosure label="Delete">
            <p className="text-sm">This cannot be undone. Orders that you have placed are not affected.</p>
            <Submit>Delete saved order</Submit>
          </Disclosure>
        </ActionForm>
      </Card>
    </>
  );
}
