import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { MenuItem } from '@/db/repositories/content/navigation';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Menu } from '../ui/menu';

export function PhoneMenu({ items }: { items: MenuItem[] }): ReactNode {
  const t = useTranslator();
  return (
    <Menu
      className="lg:hidden"
      summaryClassName="-ms-2 flex size-11 items-center justify-center rounded-full"
      summary={
        <>
          <Icon name="menu" className="size-6 group-open:hidden" />
          <Icon name="close" className="hidden size-6 group-open:block" />
          <span className="sr-only">{t('layout.menu')}</span>
        </>
      }
    >
      <nav
        aria-label={t('layout.mainMenu')}
        className="absolute inset-x-0 top-full z-40 border-y bg-paper px-4 py-3 shadow-xl sm:px-8"
      >
        <ul className="divide-y">
          {items.map(({ name, url, children }) => (
            <li key={url} className="py-1">
              <Link href={url} className="flex min-h-11 items-center font-serif text-xl">
                {name}
              </Link>
              <div className="flex flex-wrap gap-x-5">
                {children.map((child) => (
                  <Link key={child.url} href={child.url} className="flex min-h-11 items-center text-muted">
                    {child.name}
                  </Link>
                ))}
              </div>
            </li>
          ))}
        </ul>
      </nav>
    </Menu>
  );
}
