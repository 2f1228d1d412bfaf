import { notFound } from 'next/navigation';
import { currentSession } from '@/app/viewer';
import { findOrder } from '@/db/repositories/orders/find-order';
import type { Order } from '@/domain/orders/order';

/** An order for its owner, or for whoever has its token. To anyone else it does not exist. */
export async function openOrder(number: string, token: string | null): Promise<Order> {
  return (await findOrder(number, { token, userId: (await currentSession())?.user.id })) ?? notFound();
}
