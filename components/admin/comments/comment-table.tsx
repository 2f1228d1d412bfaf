import type { ReactNode } from 'react';
import type { QueuedComment } from '@/db/repositories/comments/moderation';
import type { Shop } from '@/db/schema/settings';
import { editUrl } from '@/domain/content/editing';
import { formatInstant } from '@/domain/shared/dates';
import { Stars } from '../../comments/stars';
import { ActionForm, FormMessages, Submit } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { RowLink, Table } from '../ui/table';
import { Tick, TickAll } from '../ui/tick-all';

export function CommentTable({
  comments,
  approved,
  shop,
  moderate,
}: {
  comments: QueuedComment[];
  approved: boolean;
  shop: Shop;
  moderate: FormAction;
}): ReactNode {
  return (
    <ActionForm action={moderate} resets className="space-y-2">
      <FormMessages />
      {comments.length > 0 && (
        <div className="flex flex-wrap items-center gap-x-4">
          <TickAll />
          <Submit look="quiet" name="decision" value={approved ? 'hide' : 'approve'}>
            {approved ? 'Hide' : 'Approve'}
          </Submit>
          <Submit look="quiet" name="decision" value="delete" asks="Delete what is ticked, for good?">
            Delete
          </Submit>
        </div>
      )}
      <Table
        label="Comments"
        headings={['Select', 'Comment', 'On', 'When']}
        empty={approved ? 'Nothing has been published yet.' : 'Nothing is waiting.'}
      >
        {comments.map(({ id, contentId, type, on, name, body, stars, createdAt }) => (
          <tr key={id} className="align-top">
            <td className="w-10">
              <Tick id={id} name={`what ${name} wrote`} />
            </td>
            <td className="max-w-xl min-w-64">
              <p className="flex items-center gap-2 font-medium">
                {name} {stars && <Stars value={stars} />}
              </p>
              <p className="whitespace-pre-line">{body}</p>
            </td>
            <td>
              <RowLink href={editUrl({ id: contentId, type })}>{on}</RowLink>
            </td>
            <td className="whitespace-nowrap text-muted">{formatInstant(createdAt, shop)}</td>
          </tr>
        ))}
      </Table>
    </ActionForm>
  );
}
