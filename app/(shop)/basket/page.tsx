import type { ReactNode } from 'react';
import { BasketProvider } from '@/components/basket/basket-provider';
import { BasketView } from '@/components/basket/basket-view';
import { SaveBasket } from '@/components/saved-orders/save-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { standardDelivery } from '@/db/repositories/shop/settings';
import { queryValue, type QueryProps } from '../../page-props';
import { currentShopper } from '../../shopper';
import { privateMetadata } from '../metadata';
import { saveBasketAction } from '../saved-orders/actions';
import { editBasketAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your basket');

export default async function BasketPage(props: QueryProps): Promise<ReactNode> {
  const shopper = await currentShopper();
  const [basket, delivery, merged] = await Promise.all([
    getBasket(shopper),
    standardDelivery(),
    queryValue(props, 'merged'),
  ]);
  return (
    <BasketProvider basket={basket} editBasket={editBasketAction}>
      <BasketView delivery={delivery} justMerged={Boolean(merged)}>
        <SaveBasket signedIn={Boolean(shopper.userId)} save={saveBasketAction} />
      </BasketView>
    </BasketProvider>
  );
}
