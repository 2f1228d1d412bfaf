import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { subjectOf, ticketUrl, type TicketSummary } from '@/domain/help-desk/ticket';
import { formatInstant } from '@/domain/shared/dates';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Link } from '../ui/link';
import { TicketBadge } from './conversation';

export function QuestionList({ tickets }: { tickets: TicketSummary[] }): ReactNode {
  const t = useTranslator();
  const ask = <ButtonLink href="/contact">{t('conversation.askAQuestion')}</ButtonLink>;
  if (tickets.length === 0)
    return (
      <EmptyState heading={t('conversation.noQuestionsYet')} action={ask}>
        {t('conversation.whatYouAskUs')}
      </EmptyState>
    );
  return (
    <>
      <ul className="mb-6 divide-y rounded-2xl border bg-white">
        {tickets.map((ticket) => (
          <li
            key={ticket.id}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 p-4 sm:px-5"
          >
            <div className="min-w-0">
              <Link
                href={ticketUrl(ticket)}
                className="block py-1 font-serif text-xl underline decoration-line underline-offset-4 hover:text-accent"
              >
                {t.say(subjectOf(ticket))}
              </Link>
              <p className="text-sm text-muted">{formatInstant(ticket.updatedAt, t)}</p>
            </div>
            <TicketBadge status={ticket.status} />
          </li>
        ))}
      </ul>
      {ask}
    </>
  );
}
