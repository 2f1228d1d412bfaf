import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requireUser } from '@/app/viewer';
import { QuestionList } from '@/components/help-desk/question-list';
import { listOwnTickets } from '@/db/repositories/help-desk/find-tickets';
import { privateMetadata } from '../../metadata';
import { AccountPage } from '../account-page';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your questions');

export default async function QuestionsPage(): Promise<ReactNode> {
  const user = await requireUser('/account/questions');
  return (
    <AccountPage user={user} heading="Your questions">
      <QuestionList tickets={await listOwnTickets(user.id)} shop={await currentShop()} />
    </AccountPage>
  );
}
