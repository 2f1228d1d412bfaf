import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import type { ParamProps } from '@/app/page-props';
import { OrderDetail } from '@/components/admin/orders/order-detail';
import { WorkshopOrder } from '@/components/admin/orders/workshop-order';
import { loadTerms } from '@/db/repositories/basket/terms';
import { findBuyer } from '@/db/repositories/customers/find-customers';
import { findRawCart } from '@/db/repositories/imports/legacy/raw-cart';
import { listOrderEvents } from '@/db/repositories/orders/search-orders';
import { can } from '@/domain/access/actor';
import { atlasFor, atlasOf } from '@/services/addresses/regions';
import { orderCommandAction } from './actions';
import { openOrderAsStaff } from './open-order';

export const metadata = { title: 'Order' };

export default async function OrderPage(props: ParamProps<'number'>): Promise<ReactNode> {
  const { order, user } = await openOrderAsStaff(props, 'work:read');
  if (!can(user, 'orders:read')) {
    const [events, shop] = await Promise.all([listOrderEvents(order.id, 'work'), currentShop()]);
    return <WorkshopOrder order={order} user={user} events={events} shop={shop} run={orderCommandAction} />;
  }

  const [buyer, rawCart, events, shop, terms] = await Promise.all([
    findBuyer(order.id),
    findRawCart(order.id),
    listOrderEvents(order.id),
    currentShop(),
    loadTerms(),
  ]);
  return (
    <OrderDetail
      order={order}
      user={user}
      events={events}
      shop={shop}
      rawCart={rawCart}
      buyer={buyer}
      atlas={atlasOf(order.address, shop.locale)}
      billingAtlas={atlasFor(terms, shop.locale)}
      run={orderCommandAction}
    />
  );
}
