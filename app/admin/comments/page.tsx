import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { CommentTable } from '@/components/admin/comments/comment-table';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { ChipLink } from '@/components/ui/chip-link';
import { listComments } from '@/db/repositories/comments/moderation';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';
import { moderateAction } from './actions';

export const metadata = { title: 'Comments' };

export default async function CommentsPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('comments:read', '/admin/comments');
  const [approved, shop] = [Boolean(await queryValue(props, 'published')), await currentShop()];
  const { total, items } = await listComments(approved, await queryPage(props), ROWS);
  const views = (
    <div className="flex gap-2">
      <ChipLink href="/admin/comments" current={!approved}>
        Waiting
      </ChipLink>
      <ChipLink href="/admin/comments?published=1" current={approved}>
        Published
      </ChipLink>
    </div>
  );
  return (
    <AdminPage
      heading="Comments"
      intro={
        shop.autoApprove
          ? 'Comments and reviews are published as they arrive.'
          : 'Comments and reviews wait here until they are approved.'
      }
      actions={views}
    >
      <Editable allowed={can(user, 'comments:write')} quiet>
        <CommentTable
          key={String(approved)}
          comments={items}
          approved={approved}
          shop={shop}
          moderate={moderateAction}
        />
      </Editable>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
