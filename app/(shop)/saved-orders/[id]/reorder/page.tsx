import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { requireUser } from '@/app/viewer';
import { findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { readId } from '@/domain/shared/ids';
import { privateMetadata } from '../../../metadata';
import { reorderPage } from '../../../orders/reorder-page';

export const metadata = privateMetadata('Order again');

export default async function ReorderSavedPage({ params }: ParamProps<'id'>): Promise<ReactNode> {
  const id = readId((await params).id);
  const user = await requireUser(`/saved-orders/${id}/reorder`);
  return reorderPage({ type: (await findSavedOrder(user.id, id)) ? 'saved' : 'colleague', id });
}
