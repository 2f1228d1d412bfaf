import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { message } from '@/domain/shared/phrase';
import { privatePage } from '../../../metadata';
import { reorderPage } from '../../reorder-page';

export const generateMetadata = privatePage(message('reorder.orderAgain'));

export default async function ReorderPage(props: ParamProps<'number'> & QueryProps): Promise<ReactNode> {
  return reorderPage({
    type: 'order',
    number: (await props.params).number,
    token: await queryValue(props, 'token'),
  });
}
