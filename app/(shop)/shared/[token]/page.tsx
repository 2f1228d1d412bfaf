import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../metadata';
import { reorderPage } from '../../orders/reorder-page';

export const generateMetadata = privatePage(message('savedOrders.sharedTitle'));

export default async function SharedPage({ params }: ParamProps<'token'>): Promise<ReactNode> {
  return reorderPage({ type: 'shared', token: (await params).token });
}
