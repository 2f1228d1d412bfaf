'use client';

import type { ReactNode } from 'react';
import { ActionForm } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { Icon } from '../../ui/icon';
import { Link } from '../../ui/link';
import { Menu } from '../../ui/menu';
import { NavLink } from '../../ui/nav-link';

/** Under each heading, the name of each link and its path below /admin. */
export type MenuSections = Record<string, Record<string, string>>;

interface AdminMenuProps {
  sections: MenuSections;
  email: string;
  signOut: FormAction;
}

const ITEM =
  'flex items-center rounded-lg px-3 -outline-offset-2 hover:bg-white/10 max-lg:min-h-11 lg:min-h-7';

function Navigation({ sections, email, signOut }: AdminMenuProps): ReactNode {
  return (
    <nav aria-label="Admin" className="grid gap-3 max-lg:grid-cols-2">
      {Object.entries(sections).map(([heading, links]) => (
        <div key={heading}>
          <p className="px-3 py-1 eyebrow text-line">{heading}</p>
          {Object.entries(links).map(([name, path]) => (
            <NavLink
              key={name}
              href={`/admin${path}`}
              section={path !== ''}
              alsoUnder={path === '/content/product' ? '/admin/products' : undefined}
              className={`${ITEM} aria-[current]:bg-white/15 aria-[current]:font-semibold`}
            >
              {name}
            </NavLink>
          ))}
        </div>
      ))}
      <div>
        <p className="truncate px-3 py-1 text-xs text-line">{email}</p>
        <Link href="/" className={ITEM}>
          See the shop
        </Link>
        <ActionForm action={signOut}>
          <button className={`${ITEM} w-full`}>Sign out</button>
        </ActionForm>
      </div>
    </nav>
  );
}

/** A drop-down on a phone, and a column on a wide screen. */
export function AdminMenu(props: AdminMenuProps): ReactNode {
  return (
    <>
      <Menu
        className="lg:hidden"
        summaryClassName="flex min-h-11 items-center gap-2 px-3"
        summary={
          <>
            <Icon name="menu" /> Menu
          </>
        }
      >
        <div className="absolute inset-x-0 top-full z-40 bg-ink p-3 shadow-xl">
          <Navigation {...props} />
        </div>
      </Menu>
      <div className="max-lg:hidden">
        <Navigation {...props} />
      </div>
    </>
  );
}
