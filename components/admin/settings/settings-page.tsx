import type { ReactNode } from 'react';
import { NavLink } from '../../ui/nav-link';
import { AdminPage } from '../admin-page';

const tabs = {
  Checklist: '',
  Business: '/business',
  Delivery: '/delivery',
  Tax: '/tax',
  Payments: '/payments',
  Features: '/features',
};

export function SettingsPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <AdminPage heading="Settings">
      <nav aria-label="Settings" className="-mt-3 mb-6 flex flex-wrap gap-x-6 border-b">
        {Object.entries(tabs).map(([name, path]) => (
          <NavLink
            key={name}
            href={`/admin/settings${path}`}
            className="-mb-px flex min-h-11 items-center border-b-2 border-transparent font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
          >
            {name}
          </NavLink>
        ))}
      </nav>
      <div className="max-w-4xl space-y-6">{children}</div>
    </AdminPage>
  );
}
