import type { ReactNode } from 'react';
import { queryPage, queryValue, type QueryProps } from '@/app/page-props';
import { requirePermission } from '@/app/viewer';
import { MediaGrid } from '@/components/admin/media/media-grid';
import { MediaUploader } from '@/components/admin/media/media-uploader';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { SearchForm } from '@/components/admin/ui/search-form';
import { listMedia } from '@/db/repositories/media/media';
import { Paging, ROWS } from '../paging';
import { changeMediaAction } from './actions';

export const metadata = { title: 'Media' };

export default async function MediaPage(props: QueryProps): Promise<ReactNode> {
  await requirePermission('media:read', '/admin/media');
  const q = await queryValue(props, 'q');
  const { total, items } = await listMedia({ search: q }, await queryPage(props), ROWS);
  return (
    <AdminPage
      heading="Media"
      intro="A picture brings its alt text with it when it is chosen."
      actions={<MediaUploader />}
    >
      <SearchForm q={q} label="Name or alt text" />
      <MediaGrid items={items} change={changeMediaAction} />
      <Paging {...props} total={total} />
    </AdminPage>
  );
}
