import Link from 'next/link';
import type { ReactNode } from 'react';
import type { MenuItem } from '@/db/repositories/content/navigation';
import { Icon } from '../ui/icon';
import { Menu } from '../ui/menu';
import { BasketLink } from './basket-link';
import { pageLinks, shopLinks } from './main-menu';

function PhoneMenu({ items }: { items: MenuItem[] }): ReactNode {
  return (
    <Menu
      className="lg:hidden"
      summaryClassName="-ml-2 flex size-11 items-center justify-center rounded-full"
      summary={
        <>
          <Icon name="menu" className="size-6 group-open:hidden" />
          <Icon name="close" className="hidden size-6 group-open:block" />
          <span className="sr-only">Menu</span>
        </>
      }
    >
      <nav
        aria-label="Main"
        className="absolute inset-x-0 top-full z-40 border-y bg-paper px-4 py-3 shadow-xl sm:px-8"
      >
        <ul className="divide-y">
          {items.map(({ name, url, children }) => (
            <li key={url} className="py-1">
              <Link href={url} prefetch={false} className="flex min-h-11 items-center font-serif text-xl">
                {name}
              </Link>
              <div className="flex flex-wrap gap-x-5">
                {children.map((child) => (
                  <Link
                    key={child.url}
                    href={child.url}
                    prefetch={false}
                    className="flex min-h-11 items-center text-muted"
                  >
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

export function Header({ name, menu }: { name: string; menu: MenuItem[] }): ReactNode {
  const items = [...shopLinks(menu), ...pageLinks(menu)];
  return (
    <header className="relative border-b print:hidden">
      <a href="#main" className="sr-only z-50 bg-white focus:not-sr-only focus:absolute focus:m-2 focus:p-3">
        Skip to content
      </a>
      <div className="page flex min-h-16 items-center gap-1 lg:min-h-20 lg:gap-10">
        <PhoneMenu items={items} />
        <Link
          href="/"
          className="flex min-h-11 items-center font-serif text-xl leading-tight font-medium tracking-tight sm:text-2xl lg:shrink-0"
        >
          {name}
        </Link>
        <nav aria-label="Main" className="max-lg:hidden">
          <ul className="flex flex-wrap gap-x-7">
            {items.map(({ name, url }) => (
              <li key={url}>
                <Link
                  href={url}
                  className="flex min-h-11 items-center text-[0.9375rem] font-medium hover:text-accent"
                >
                  {name}
                </Link>
              </li>
            ))}
          </ul>
        </nav>
        <div className="-mr-2 ml-auto flex">
          <Link
            href="/account"
            prefetch={false}
            className="flex size-11 items-center justify-center rounded-full hover:bg-sand"
          >
            <Icon name="person" className="size-6" />
            <span className="sr-only">Your account</span>
          </Link>
          <BasketLink />
        </div>
      </div>
    </header>
  );
}
