import type { ReactNode } from 'react';
import { privatePage } from '@/app/(shop)/metadata';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { redirect } from '@/app/redirect';
import { TestCard } from '@/components/orders/test-card';
import { orderUrl } from '@/domain/orders/order';
import { message } from '@/domain/shared/phrase';
import { openOrder } from '../../open-order';
import { testCardAction } from '../actions';

export const generateMetadata = privatePage(message('testPayment.testPayment'));

export default async function TestCardPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  const payment =
    order.payments.find(({ method, status }) => method === 'test-card' && status === 'open') ??
    redirect(orderUrl(order));
  return <TestCard order={order} amount={payment.amount} finish={testCardAction} />;
}
