import type { ReactNode } from 'react';
import { hasRole, type User } from '@/domain/accounts/user';
import type { TypeInfo } from '@/domain/content/fields';
import { ActionForm } from '../../ui/action-form';
import type { FormAction } from '../../ui/form-state';
import { Icon } from '../../ui/icon';
import { Link } from '../../ui/link';
import { Menu } from '../../ui/menu';
import { NavLink } from '../../ui/nav-link';

interface AdminShellProps {
  shopName: string;
  user: User;
  types: TypeInfo[];
  signOut: FormAction;
  children: ReactNode;
}

const ITEM =
  'flex items-center rounded-lg px-3 -outline-offset-2 hover:bg-white/10 max-lg:min-h-11 lg:min-h-7';

/** The menu: under each heading, the name of each link and its path below /admin. */
function sectionsFor(user: User, types: TypeInfo[]): Record<string, Record<string, string>> {
  const contentLists = ({ fixed }: { fixed: boolean }): Record<string, string> =>
    Object.fromEntries(
      types
        .filter(({ fixedType = false }) => fixedType === fixed)
        .map(({ type, plural }) => [plural, `/content/${type}`]),
    );
  return {
    Shop: {
      Overview: '',
      Orders: '/orders',
      Customers: '/customers',
      'Help desk': '/help-desk',
      ...contentLists({ fixed: true }),
      Customisations: '/customisations',
      Discounts: '/discounts',
      'Change log': '/changes',
    },
    Content: {
      ...contentLists({ fixed: false }),
      Media: '/media',
      Comments: '/comments',
      Appearance: '/appearance',
    },
    ...(hasRole(user, 'administrator') && {
      Administration: {
        Settings: '/settings',
        'Import and export': '/import',
        Users: '/users',
        Groups: '/groups',
        Outbox: '/outbox',
      },
    }),
  };
}

function Navigation({ user, types, signOut }: AdminShellProps): ReactNode {
  return (
    <nav aria-label="Admin" className="grid gap-3 max-lg:grid-cols-2">
      {Object.entries(sectionsFor(user, types)).map(([heading, links]) => (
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
        <p className="truncate px-3 py-1 text-xs text-line">{user.email}</p>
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

export function AdminShell(props: AdminShellProps): ReactNode {
  return (
    <div className="dense grid flex-1 content-start text-sm lg:grid-cols-[13rem_minmax(0,1fr)] lg:content-stretch print:block">
      <header className="relative bg-ink text-paper **:outline-paper print:hidden">
        <div className="top-0 flex gap-3 p-2 max-lg:items-center lg:sticky lg:h-svh lg:flex-col lg:overflow-y-auto lg:p-3">
          <p className="min-w-0 shrink-0 truncate px-3 font-serif text-xl max-lg:flex-1">{props.shopName}</p>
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
        </div>
      </header>
      <main className="min-w-0 px-4 py-6 sm:px-8 print:p-0">{props.children}</main>
    </div>
  );
}
