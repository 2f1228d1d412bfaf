import type { ReactNode } from 'react';
import { BasketProvider } from '@/components/basket/basket-provider';
import { BasketView } from '@/components/basket/basket-view';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { standardDelivery } from '@/db/repositories/shop/settings';
import { currentShopper } from '../../shopper';
import { privateMetadata } from '../metadata';
import { editBasketAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your basket');

export default async function BasketPage(): Promise<ReactNode> {
  const [basket, delivery] = await Promise.all([getBasket(await currentShopper()), standardDelivery()]);
  return (
    <BasketProvider basket={basket} editBasket={editBasketAction}>
      <BasketView delivery={delivery} />
    </BasketProvider>
  );
}
