import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { LanguageList } from '@/components/admin/languages/language-list';
import { NewLanguageCard } from '@/components/admin/languages/new-language-card';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { addLanguageAction, editLanguageAction } from './actions';

export const metadata = { title: 'Languages' };

export default async function LanguagesPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/languages');
  const shop = await currentShop();
  return (
    <SettingsPage user={user} area="settings">
      <LanguageList shop={shop} edit={editLanguageAction} />
      <NewLanguageCard tags={shop.languages} add={addLanguageAction} />
    </SettingsPage>
  );
}
