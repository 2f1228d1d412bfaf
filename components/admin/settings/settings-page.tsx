import type { ReactNode } from 'react';
import { Tabs } from '../../ui/tabs';
import { AdminPage } from '../ui/admin-page';

const tabs = {
  Checklist: '',
  Business: '/business',
  Delivery: '/delivery',
  Tax: '/tax',
  Payments: '/payments',
  Legal: '/legal',
  'Help desk': '/help-desk',
  Bans: '/bans',
  Features: '/features',
};

export function SettingsPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <AdminPage heading="Settings">
      <Tabs
        label="Settings"
        links={Object.entries(tabs).map(([name, path]) => ({ name, href: `/admin/settings${path}` }))}
        className="-mt-3 mb-6"
      />
      <div className="max-w-4xl space-y-6">{children}</div>
    </AdminPage>
  );
}
