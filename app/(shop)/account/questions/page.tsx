import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { requireUser } from '@/app/viewer';
import { QuestionList } from '@/components/help-desk/question-list';
import { listOwnTickets } from '@/db/repositories/help-desk/find-tickets';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../metadata';
import { AccountPage } from '../account-page';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('conversation.yourQuestions'));

export default async function QuestionsPage(): Promise<ReactNode> {
  const t = await getTranslator();
  const user = await requireUser('/account/questions');
  return (
    <AccountPage user={user} heading={t('conversation.yourQuestions')}>
      <QuestionList tickets={await listOwnTickets(user.id)} />
    </AccountPage>
  );
}
