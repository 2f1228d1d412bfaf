import type { ReactNode } from 'react';
import { hasRole, type User } from '@/domain/accounts/user';
import { ActionForm, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import type { FormAction } from '../ui/form-state';
import { NavLink } from '../ui/nav-link';

const sections = [
  { href: '/account', name: 'Orders' },
  { href: '/saved-orders', name: 'Saved' },
  { href: '/account/addresses', name: 'Addresses' },
  { href: '/account/settings', name: 'Settings' },
];

export function AccountFrame({
  user,
  heading,
  signOut,
  children,
}: {
  user: User;
  heading: string;
  signOut: FormAction;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="page max-w-5xl pt-6 sm:pt-10">
      <div className="flex items-center gap-4">
        <p className="min-w-0 flex-1 truncate text-sm text-muted">{user.email}</p>
        {hasRole(user, 'editor') && (
          <ButtonLink look="quiet" href="/admin">
            Admin
          </ButtonLink>
        )}
        <ActionForm action={signOut}>
          <Submit look="quiet">Sign out</Submit>
        </ActionForm>
      </div>
      <h1 className="text-4xl sm:text-5xl">{heading}</h1>
      <nav aria-label="Account" className="mt-5 mb-8 flex gap-x-5 border-b sm:gap-x-8">
        {sections.map(({ href, name }) => (
          <NavLink
            key={href}
            href={href}
            className="-mb-px flex min-h-11 items-center font-medium text-muted hover:text-ink aria-[current]:border-b-2 aria-[current]:border-accent aria-[current]:text-ink"
          >
            {name}
          </NavLink>
        ))}
      </nav>
      {children}
    </div>
  );
}
