import type { ReactNode } from 'react';
import { Tabs } from '../../ui/tabs';
import { AdminPage } from '../ui/admin-page';

const links = [
  { name: 'Users', href: '/admin/users' },
  { name: 'Invitations', href: '/admin/users/invitations' },
  { name: 'Roles', href: '/admin/users/roles' },
  { name: 'Signing in', href: '/admin/users/sign-in' },
];

export function UsersPage({ intro, children }: { intro: string; children: ReactNode }): ReactNode {
  return (
    <AdminPage heading="Users" intro={intro}>
      <Tabs label="Users" links={links} className="-mt-3 mb-6" />
      <div className="max-w-4xl space-y-6">{children}</div>
    </AdminPage>
  );
}
