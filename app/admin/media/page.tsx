import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { MediaGrid } from '@/components/admin/media/media-grid';
import { MediaUploader } from '@/components/admin/media/media-uploader';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listMedia } from '@/db/repositories/media/media';
import { can } from '@/domain/access/actor';
import { Paging, ROWS } from '../paging';
import { changeMediaAction } from './actions';

export const metadata = { title: 'Media' };

export default async function MediaPage(props: QueryProps): Promise<ReactNode> {
  const user = await requirePermission('media:read', '/admin/media');
  const q = await queryValue(props, 'q');
  const { total, items } = await listMedia({ search: q }, await queryPage(props), ROWS);
  return (
    <AdminPage
      heading="Media"
      intro="A picture brings its alt text with it when it is chosen."
      actions={can(user, 'media:write') && <MediaUploader />}
    >
      <SearchForm q={q} label="Name or alt text" />
      <Editable allowed={can(user, 'media:write')} quiet>
        <MediaGrid items={items} change={changeMediaAction} />
      </Editable>
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
