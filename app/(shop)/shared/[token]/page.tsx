import type { ReactNode } from 'react';
import type { ParamProps } from '@/app/page-props';
import { privateMetadata } from '../../metadata';
import { reorderPage } from '../../orders/reorder-page';

export const metadata = privateMetadata('Shared with you');

export default async function SharedPage({ params }: ParamProps<'token'>): Promise<ReactNode> {
  return reorderPage({ type: 'shared', token: (await params).token });
}
