import type { ReactNode } from 'react';
import { PageHeading } from '@/components/content/page-heading';
import { QuestionForm } from '@/components/help-desk/question-form';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { describeSharedPage } from '@/infrastructure/cache/shared-render';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { getTranslator } from '../../translator';
import { askAction } from '../account/questions/actions';
import type { Visit } from './resolve';

/** The form goes under the editors' own contact page, or stands alone in a shop that has none. */
export async function renderContact({ user, isForAnyShopper }: Visit, page?: ReactNode): Promise<ReactNode> {
  const t = await getTranslator();
  if (isForAnyShopper) describeSharedPage({ needsUser: true });
  return (
    <>
      {page}
      <div className={`page max-w-3xl ${page ? '' : 'pt-8 sm:pt-12'}`}>
        {!page && <PageHeading heading={t('layout.contact')} summary={t('content.contactIntro')} />}
        <QuestionForm
          departments={await listDepartments(currentAudience().language)}
          user={user}
          ask={askAction}
        />
      </div>
    </>
  );
}
