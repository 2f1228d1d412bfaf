import type { ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import { ticketUrl, type TicketSummary } from '@/domain/help-desk/ticket';
import { formatInstant } from '@/domain/shared/dates';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Link } from '../ui/link';
import { TicketBadge } from './conversation';

export function QuestionList({ tickets, shop }: { tickets: TicketSummary[]; shop: Locality }): ReactNode {
  const ask = <ButtonLink href="/contact">Ask a question</ButtonLink>;
  if (tickets.length === 0)
    return (
      <EmptyState heading="No questions yet" action={ask}>
        What you ask us, here or by e-mail, is kept on this page with our answers.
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
                {ticket.subject}
              </Link>
              <p className="text-sm text-muted">{formatInstant(ticket.updatedAt, shop)}</p>
            </div>
            <TicketBadge status={ticket.status} />
          </li>
        ))}
      </ul>
      {ask}
    </>
  );
}
