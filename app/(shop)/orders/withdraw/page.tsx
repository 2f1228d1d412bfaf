import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryValue, type QueryProps } from '@/app/page-props';
import { getTranslator } from '@/app/translator';
import { currentSession } from '@/app/viewer';
import { PageHeading } from '@/components/content/page-heading';
import { WithdrawalSteps } from '@/components/orders/withdrawal-steps';
import { ActionForm } from '@/components/ui/action-form';
import { Messages } from '@/components/words/messages';
import { getPublicLegal } from '@/db/repositories/legal/legal';
import { findOrder } from '@/db/repositories/orders/find-order';
import { offersWithdrawal } from '@/domain/legal/legal';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../metadata';
import { withdrawAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('withdrawal.withdrawFromAnOrder'));

export default async function WithdrawPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  if (!offersWithdrawal(await getPublicLegal())) notFound();
  const user = (await currentSession())?.user;
  const order = await findOrder(await queryValue(props, 'number'), {
    token: await queryValue(props, 'token'),
    userId: user?.id,
  });
  const known = order
    ? { name: order.address.name, number: order.number, email: order.email }
    : { name: user?.name, email: user?.email };
  return (
    <div className="page max-w-2xl pt-8 sm:pt-12">
      <PageHeading heading={t('withdrawal.withdrawFromAnOrder')} />
      <ActionForm action={withdrawAction} className="mt-5">
        <Messages sections={['withdrawal']}>
          <WithdrawalSteps known={known} />
        </Messages>
      </ActionForm>
    </div>
  );
}
