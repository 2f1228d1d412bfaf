import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { LegalForm } from '@/components/admin/legal/legal-form';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { listPublicPages } from '@/db/repositories/legal/legal';
import { saveLegalAction } from './actions';

export const metadata = { title: 'Legal' };

export default async function LegalPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/legal');
  return (
    <SettingsPage user={user} area="settings">
      <LegalForm shop={await currentShop()} pages={await listPublicPages()} save={saveLegalAction} />
    </SettingsPage>
  );
}
