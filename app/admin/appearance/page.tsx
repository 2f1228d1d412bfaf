import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { AppearanceEditor } from '@/components/admin/settings/appearance-editor';
import { AdminPage } from '@/components/admin/ui/admin-page';
import { findHomePageId } from '@/db/repositories/content/read-content';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { appearanceOf } from '@/db/repositories/settings/settings';
import { editUrl } from '@/domain/content/editing';
import { saveAppearanceAction } from './actions';

export const metadata = { title: 'Appearance' };

export default async function AppearancePage(): Promise<ReactNode> {
  await requirePermission('content:read', '/admin/appearance');
  const [shop, types, id = 0] = await Promise.all([currentShop(), listEnabledTypes(), findHomePageId()]);
  return (
    <AdminPage heading="Appearance">
      <AppearanceEditor
        initial={{ name: shop.name, tagline: shop.tagline, ...appearanceOf(shop) }}
        lists={types.filter(({ layout }) => layout)}
        homeUrl={editUrl({ id, type: 'page' })}
        save={saveAppearanceAction}
      />
    </AdminPage>
  );
}
