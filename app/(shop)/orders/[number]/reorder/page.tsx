import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { privateMetadata } from '../../../metadata';
import { reorderPage } from '../../reorder-page';

export const metadata = privateMetadata('Order again');

export default async function ReorderPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  return reorderPage({
    type: 'order',
    number: (await props.params).number,
    token: await queryValue(props, 'token'),
  });
}
