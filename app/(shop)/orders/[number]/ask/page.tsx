import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { PageHeading } from '@/components/content/page-heading';
import { QuestionForm } from '@/components/help-desk/question-form';
import { Breadcrumbs } from '@/components/layout/breadcrumbs';
import { listDepartments } from '@/db/repositories/help-desk/departments';
import { orderUrl } from '@/domain/orders/order';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { askAction } from '../../../account/questions/actions';
import { privateMetadata } from '../../../metadata';
import { openOrder } from '../../open-order';

export const metadata = privateMetadata('Ask about your order');

export default async function AskPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  return (
    <div className="page max-w-3xl">
      <Breadcrumbs ancestors={[{ name: `Order ${order.number}`, url: orderUrl(order) }]} current="Ask" />
      <PageHeading heading={`Ask about order ${order.number}`} />
      <QuestionForm
        departments={await listDepartments(currentAudience().language)}
        user={(await currentSession())?.user}
        order={order}
        ask={askAction}
      />
    </div>
  );
}
