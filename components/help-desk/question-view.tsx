import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Shop } from '@/db/schema/settings';
import { subjectOf, type Ticket } from '@/domain/help-desk/ticket';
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
  const t = useTranslator();
  const { id, status, orderNumber } = ticket;
  const subject = t.say(subjectOf(ticket));
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs
        ancestors={[{ name: t('conversation.yourQuestions'), url: '/account/questions' }]}
        current={subject}
      />
      <h1 className="mt-4 text-3xl sm:text-4xl">{subject}</h1>
      <p className="mt-3 mb-6 flex flex-wrap items-center gap-3 text-muted">
        <TicketBadge status={status} />{' '}
        {orderNumber && t('conversation.aboutOrderNumber', { number: orderNumber })}
      </p>
      <Conversation ticket={ticket} shop={shop} />
      <ActionForm action={reply} values={{ id }} resets className="mt-8 space-y-4">
        <FormArea
          label={status === 'closed' ? t('conversation.writeAgainToReopenIt') : t('conversation.yourReply')}
          name="body"
          required
        />
        <FilesField />
        <FormMessages />
        <Submit>{t('conversation.sendReply')}</Submit>
      </ActionForm>
    </div>
  );
}
