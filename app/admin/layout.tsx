import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AdminShell } from '@/components/admin/ui/admin-shell';
import { Messages } from '@/components/words/messages';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { isStaff } from '@/domain/access/actor';
import { signOutAction } from '../(shop)/sign-in/actions';
import { currentShop } from '../current-shop';
import { currentSession } from '../viewer';

export const dynamic = 'force-dynamic';
export const metadata: Metadata = { title: { default: 'Admin', template: '%s · Admin' }, robots: 'noindex' };

/** Guards nothing, since Next can render a page without its layout: every page and action checks for itself. */
export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = (await currentSession())?.user;
  if (!user || !isStaff(user)) return <main>{children}</main>;
  const { name, languages } = await currentShop();
  return (
    <AdminShell
      shopName={name}
      languages={languages}
      user={user}
      types={await listEnabledTypes()}
      signOut={signOutAction}
    >
      <Messages sections={['input']}>{children}</Messages>
    </AdminShell>
  );
}
