import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { currentSession } from '@/app/viewer';
import { PageHeading } from '@/components/content/page-heading';
import { QuestionForm } from '@/components/help-desk/question-form';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { orderUrl } from '@/domain/orders/order';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { askAction } from '../../../account/questions/actions';
import { privatePage } from '../../../metadata';
import { openOrder } from '../../open-order';

export const generateMetadata = privatePage(message('question.askAboutYourOrder'));

export default async function AskPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs
        ancestors={[{ name: t('order.orderNumber', { number: order.number }), url: orderUrl(order) }]}
        current={t('question.ask')}
      />
      <PageHeading heading={t('question.askAboutOrderNumber', { number: order.number })} />
      <QuestionForm
        departments={await listDepartments(currentAudience().language)}
        user={(await currentSession())?.user}
        order={order}
        ask={askAction}
      />
    </div>
  );
}
