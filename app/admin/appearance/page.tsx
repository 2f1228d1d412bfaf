import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { AppearanceEditor } from '@/components/admin/settings/appearance-editor';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { Editable } from '@/components/admin/ui/editable';
import { findHomePageId } from '@/db/repositories/content/read-content';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { appearanceOf } from '@/db/repositories/settings/settings';
import { can } from '@/domain/access/actor';
import { editUrl } from '@/domain/content/editing';
import { saveAppearanceAction } from './actions';

export const metadata = { title: 'Appearance' };

export default async function AppearancePage(): Promise<ReactNode> {
  const user = await requirePermission('content:read', '/admin/appearance');
  const [shop, types, id = 0] = await Promise.all([currentShop(), listEnabledTypes(), findHomePageId()]);
  return (
    <AdminPage heading="Appearance">
      <Editable allowed={can(user, 'content:write')}>
        <AppearanceEditor
          initial={{ name: shop.name, tagline: shop.tagline, ...appearanceOf(shop) }}
          lists={types.filter(({ layout }) => layout)}
          homeUrl={editUrl({ id, type: 'page' })}
          save={saveAppearanceAction}
        />
      </Editable>
    </AdminPage>
  );
}
