import type { ReactNode } from 'react';
import { queryPage, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { ReviewQueue } from '@/components/admin/imports/review-queue';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { listOpenQuestions } from '@/db/repositories/imports/legacy/questions';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';
import { decideAction } from './actions';

export const metadata = { title: 'Review old orders' };

export default async function ReviewPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('orders:read', '/admin/review');
  const { total, items } = await listOpenQuestions(await queryPage(props), ROWS);
  return (
    <AdminPage
      heading="Review old orders"
      intro="These texts from your earlier shop match nothing here. One decision settles every order that has the text. What was paid never changes."
    >
      <Editable allowed={can(user, 'orders:write')}>
        <ReviewQueue questions={items} decide={decideAction} />
      </Editable>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
