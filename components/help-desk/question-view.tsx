import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import type { Ticket } from '@/domain/help-desk/ticket';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { ActionForm, FormArea, FormMessages, Submit } from '../ui/action-form';
import type { FormAction } from '../ui/form-state';
import { Conversation, TicketBadge } from './conversation';
import { FilesField } from './files-field';

export function QuestionView({
  ticket,
  shop,
  reply,
}: {
  ticket: Ticket;
  shop: Shop;
  reply: FormAction;
}): ReactNode {
  const { id, subject, status, orderNumber } = ticket;
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs ancestors={[{ name: 'Your questions', url: '/account/questions' }]} current={subject} />
      <h1 className="mt-4 text-3xl sm:text-4xl">{subject}</h1>
      <p className="mt-3 mb-6 flex flex-wrap items-center gap-3 text-muted">
        <TicketBadge status={status} /> {orderNumber && `About order ${orderNumber}`}
      </p>
      <Conversation ticket={ticket} shop={shop} />
      <ActionForm action={reply} values={{ id }} resets className="mt-8 space-y-4">
        <FormArea
          label={status === 'closed' ? 'Write again to reopen it' : 'Your reply'}
          name="body"
          required
        />
        <FilesField />
        <FormMessages />
        <Submit>Send reply</Submit>
      </ActionForm>
    </div>
  );
}
