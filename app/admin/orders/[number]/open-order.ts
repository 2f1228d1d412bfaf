import { notFound } from 'next/navigation';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import type { User } from '@/domain/accounts/user';
import { adminOrderUrl, type Order } from '@/domain/orders/order';

/** The guard of every page under an order. */
export async function openOrderAsStaff({
  params,
}: ParamProps<'number'>): Promise<{ order: Order; user: User }> {
  const { number } = await params;
  const user = await requirePermission('orders:read', adminOrderUrl({ number }));
  return { user, order: (await findAnyOrder(number)) ?? notFound() };
}
