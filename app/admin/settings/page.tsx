import type { ReactNode } from 'react';
import { requirePermission } from '@/app/viewer';
import { Checklist } from '@/components/admin/settings/checklist';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { getChecklist } from '@/services/settings/get-checklist';

export const metadata = { title: 'Checklist' };

export default async function ChecklistPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings');
  return (
    <SettingsPage user={user}>
      <Checklist steps={await getChecklist()} />
    </SettingsPage>
  );
}
