import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { OrderView } from '@/components/orders/order-view';
import { findCards } from '@/db/repositories/content/cards';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { cardFor, offeredMethods } from '@/services/payments/methods';
import { privatePage } from '../../metadata';
import { openOrder } from '../open-order';
import { payAction } from './actions';

export const generateMetadata = privatePage(message('order.yourOrder'));

export default async function OrderPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  const order = await openOrder((await props.params).number, await queryValue(props, 'token'));
  const [methods, cards] = await Promise.all([
    offeredMethods(),
    findCards(
      order.lines.map(({ contentId }) => contentId),
      (await currentSession())?.user.id,
      currentAudience().language,
    ),
  ]);
  return (
    <OrderView
      order={order}
      cards={cards}
      byCard={Boolean(cardFor(order, methods))}
      byTransfer={methods.includes(BANK_TRANSFER)}
      pay={payAction}
    />
  );
}
