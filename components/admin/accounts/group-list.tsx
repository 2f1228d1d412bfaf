import type { ReactNode } from 'react';
import type { Group } from '@/db/repositories/accounts/groups';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';

export function GroupList({ groups, save }: { groups: Group[]; save: FormAction }): ReactNode {
  return (
    <div className="max-w-2xl space-y-3">
      {groups.map(({ id, name, members, items }) => (
        <Card key={id} className="py-4!">
          <ActionForm action={save} values={{ id }} className="flex flex-wrap items-end gap-3">
            <FormText
              label="Name"
              name="name"
              aside={`${plural(members, 'member')} · ${plural(items, 'item')}`}
              defaultValue={name}
              className="min-w-52 flex-1"
            />
            <Submit look="secondary">Rename</Submit>
            <Submit look="quiet" name="delete" value="true">
              Delete
            </Submit>
            <FormMessages className="w-full" />
          </ActionForm>
        </Card>
      ))}
      <ActionForm
        action={save}
        resets
        className="flex flex-wrap items-end gap-3 rounded-2xl border border-dashed border-edge/60 p-4 in-data-read-only:hidden sm:px-6"
      >
        <FormText
          label="New group"
          name="name"
          placeholder="Such as Trade customers"
          className="min-w-52 flex-1"
        />
        <Submit>Add group</Submit>
        <FormMessages className="w-full" />
      </ActionForm>
    </div>
  );
}
