import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { requireUser } from '@/app/viewer';
import { QuestionView } from '@/components/help-desk/question-view';
import { findOwnTicket } from '@/db/repositories/help-desk/find-tickets';
import { ticketUrl } from '@/domain/help-desk/ticket';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../../metadata';
import { addToQuestionAction } from '../actions';

export const generateMetadata = privatePage(message('conversation.yourQuestion'));

export default async function QuestionPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requireUser(ticketUrl({ id }));
  const ticket = (await findOwnTicket(user.id, id)) ?? notFound();
  return <QuestionView ticket={ticket} shop={await currentShop()} reply={addToQuestionAction} />;
}
