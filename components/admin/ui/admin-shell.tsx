import type { ReactNode } from 'react';
import type { SignedInUser } from '@/domain/accounts/user';
import type { TypeInfo } from '@/domain/content/fields';
import type { FormAction } from '../../ui/form-state';
import { AdminMenu } from './admin-menu';
import { sectionsFor } from './menu-links';

interface AdminShellProps {
  shopName: string;
  user: SignedInUser;
  types: TypeInfo[];
  languages: string[];
  signOut: FormAction;
  children: ReactNode;
}

export function AdminShell({
  shopName,
  user,
  types,
  languages,
  signOut,
  children,
}: AdminShellProps): ReactNode {
  return (
    <div className="dense grid flex-1 content-start text-sm lg:grid-cols-[13rem_minmax(0,1fr)] lg:content-stretch print:block">
      <header className="relative bg-ink text-paper **:outline-paper print:hidden">
        <div className="top-0 flex gap-3 p-2 max-lg:items-center lg:sticky lg:h-svh lg:flex-col lg:overflow-y-auto lg:p-3">
          <p className="min-w-0 shrink-0 truncate px-3 font-serif text-xl max-lg:flex-1">{shopName}</p>
          <AdminMenu sections={sectionsFor(user, types, languages)} email={user.email} signOut={signOut} />
        </div>
      </header>
      <main className="min-w-0 px-4 py-6 sm:px-8 print:p-0">{children}</main>
    </div>
  );
}
