import Link from 'next/link';
import type { ReactNode } from 'react';
import { hasRole, type Role, type User } from '@/domain/accounts/user';
import { ActionForm } from '../ui/action-form';
import type { FormAction } from '../ui/form-state';
import { NavLink } from '../ui/nav-link';

const sections: { href: string; name: string; role: Role }[] = [
  { href: '/admin', name: 'Overview', role: 'editor' },
  { href: '/admin/products', name: 'Products', role: 'editor' },
  { href: '/admin/customisations', name: 'Customisations', role: 'editor' },
  { href: '/admin/changes', name: 'Change log', role: 'editor' },
  { href: '/admin/outbox', name: 'Outbox', role: 'administrator' },
];

const ITEM = 'flex min-h-11 items-center rounded-lg px-3 whitespace-nowrap hover:bg-white/10';

export function AdminShell({
  shopName,
  user,
  signOut,
  children,
}: {
  shopName: string;
  user: User;
  signOut: FormAction;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="dense grid flex-1 content-start text-sm lg:grid-cols-[13rem_minmax(0,1fr)] lg:content-stretch">
      <header className="min-w-0 bg-ink text-paper **:outline-paper">
        <div className="top-0 flex flex-wrap gap-y-1 p-3 max-lg:items-center lg:sticky lg:h-svh lg:flex-col lg:flex-nowrap lg:gap-y-4">
          <p className="min-w-0 truncate px-3 font-serif text-xl max-lg:flex-1 lg:pt-3">{shopName}</p>
          <nav
            aria-label="Admin"
            className="flex gap-1 overflow-x-auto max-lg:order-last max-lg:w-full lg:flex-1 lg:flex-col"
          >
            {sections
              .filter(({ role }) => hasRole(user, role))
              .map(({ href, name }) => (
                <NavLink
                  key={href}
                  href={href}
                  section={href !== '/admin'}
                  className={`${ITEM} -outline-offset-2 aria-[current]:bg-white/15 aria-[current]:font-semibold`}
                >
                  {name}
                </NavLink>
              ))}
          </nav>
          <div className="flex text-line lg:flex-col">
            <p className="truncate px-3 pb-1 text-xs max-lg:hidden">{user.email}</p>
            <Link href="/" prefetch={false} className={ITEM}>
              Shop
            </Link>
            <ActionForm action={signOut}>
              <button className={`${ITEM} w-full`}>Sign out</button>
            </ActionForm>
          </div>
        </div>
      </header>
      <main className="min-w-0 px-4 py-6 sm:px-8">{children}</main>
    </div>
  );
}
