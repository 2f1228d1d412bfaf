import { notFound } from 'next/navigation';
import type { ParamProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import type { Permission } from '@/domain/access/permissions';
import type { SignedInUser } from '@/domain/accounts/user';
import { adminOrderUrl, type Order } from '@/domain/orders/order';

/** The guard of every page under an order. */
export async function openOrderAsStaff(
  { params }: ParamProps<'number'>,
  needed: Permission,
): Promise<{ order: Order; user: SignedInUser }> {
  const { number } = await params;
  const user = await requirePermission(needed, adminOrderUrl({ number }));
  return { user, order: (await findAnyOrder(number)) ?? notFound() };
}
