import type { ReactNode } from 'react';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { Tabs } from '../../ui/tabs';
import { AdminPage } from '../ui/admin-page';
import { Editable } from '../ui/editable';
import { settingsTabsFor } from '../ui/menu-links';

interface SettingsPageProps {
  user: PermissionHolder;
  /** The page is read-only unless the user may change this area. Leave it out if the page sees to that itself. */
  area?: 'settings' | 'tax' | 'delivery';
  children: ReactNode;
}

export function SettingsPage({ user, area, children }: SettingsPageProps): ReactNode {
  return (
    <AdminPage heading="Settings">
      <Tabs
        label="Settings"
        links={Object.entries(settingsTabsFor(user)).map(([name, path]) => ({ name, href: `/admin${path}` }))}
        className="-mt-3 mb-6"
      />
      <div className="max-w-4xl space-y-6">
        <Editable allowed={!area || can(user, `${area}:write`)}>{children}</Editable>
      </div>
    </AdminPage>
  );
}
