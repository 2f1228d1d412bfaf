import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Shop } from '@/db/schema/settings';
import {
  attachmentUrl,
  splitQuoted,
  ticketStatuses,
  type Ticket,
  type TicketMessage,
  type TicketStatus,
} from '@/domain/help-desk/ticket';
import { describeBytes } from '@/domain/media/media';
import { formatInstant } from '@/domain/shared/dates';
import { Badge } from '../ui/badge';
import { buttonClass } from '../ui/button';

const tones = { open: 'warn', answered: 'good', closed: 'plain' } as const;

const sources: Record<TicketMessage['source'], string> = {
  mail: 'by e-mail, sender not verified',
  form: 'by the form, sender not verified',
  account: 'signed in',
  staff: 'sent by e-mail',
};

export function TicketBadge({ status }: { status: TicketStatus }): ReactNode {
  const t = useTranslator();
  return <Badge tone={tones[status]}>{t.say(ticketStatuses[status])}</Badge>;
}

function MessageBody({ body, source, attachments }: TicketMessage): ReactNode {
  const t = useTranslator();
  const { fresh, quoted } = source === 'mail' ? splitQuoted(body) : { fresh: body, quoted: '' };
  return (
    <div className="mt-3 space-y-2">
      <p className="whitespace-pre-wrap">{fresh}</p>
      {quoted && (
        <details>
          <summary className={buttonClass('quiet')}>{t('conversation.quotedText')}</summary>
          <p className="text-sm whitespace-pre-wrap text-muted">{quoted}</p>
        </details>
      )}
      {attachments.map(({ id, name, bytes }) => (
        <p key={id} className="text-sm">
          <a href={attachmentUrl(id)} className="inline-block py-1 link">
            {name}
          </a>{' '}
          <span className="text-muted">{t.say(describeBytes(bytes))}</span>
        </p>
      ))}
    </div>
  );
}

/** A customer sees the shop's name on its replies, and none of the mail that machines sent. */
export function Conversation({
  ticket,
  shop,
  forStaff,
}: {
  ticket: Ticket;
  shop: Shop;
  forStaff?: boolean;
}): ReactNode {
  const t = useTranslator();
  const nameOf = ({ source, sender, senderName }: TicketMessage): string => {
    if (forStaff) return senderName;
    if (source === 'staff') return shop.name;
    return sender === ticket.person.email ? t('conversation.you') : sender;
  };
  return (
    <ol aria-label={t('conversation.messages')} className="space-y-4">
      {ticket.messages
        .filter(({ automatic }, index) => forStaff || !automatic || index === 0)
        .map((message) => (
          <li
            key={message.id}
            className={`rounded-2xl border p-4 sm:p-5 ${message.source === 'staff' ? 'bg-sand' : 'bg-white'}`}
          >
            <p className="font-semibold">
              {nameOf(message)} {forStaff && message.automatic && <Badge>Automatic</Badge>}
            </p>
            <p className="text-xs text-muted">
              {formatInstant(message.createdAt, t)}
              {forStaff && ` · ${message.sender}, ${sources[message.source]}`}
            </p>
            <MessageBody {...message} />
          </li>
        ))}
    </ol>
  );
}
