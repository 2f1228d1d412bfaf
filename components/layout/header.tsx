'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { MenuItem } from '@/db/repositories/content/navigation';
import type { Appearance } from '@/domain/settings/appearance';
import { SearchBox } from '../search/search-box';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Menu } from '../ui/menu';
import { BasketLink } from './basket-link';
import { MenuRow } from './menu-row';
import { PhoneMenu } from './phone-menu';

// In pixels: the widest that a logo can be, and the average width of a letter in the shop's name.
const LOGO_WIDTH = 224;
const NAME_LETTER_WIDTH = 13;

interface HeaderProps {
  name: string;
  logo: Appearance['logo'];
  items: MenuItem[];
  searchable: boolean;
  /** Goes above the header's own row, but after the link that skips to the content. */
  topBar?: ReactNode;
}

/** A client component, so that the answer to every form carries the menu's names and not all of its markup. */
export function Header({ name, logo, items, searchable, topBar }: HeaderProps): ReactNode {
  const t = useTranslator();
  return (
    <header className="relative border-b print:hidden">
      <a href="#main" className="sr-only z-50 bg-white focus:not-sr-only focus:absolute focus:m-2 focus:p-3">
        {t('layout.skipToContent')}
      </a>
      {topBar}
      <div className="page flex min-h-16 items-center gap-1 lg:min-h-20 lg:gap-8">
        <PhoneMenu items={items} />
        <Link
          href="/"
          className="flex min-h-11 items-center font-serif text-lg leading-tight font-medium tracking-tight sm:text-2xl lg:shrink-0"
        >
          {logo ? (
            <img
              src={logo}
              alt={name}
              className="h-9 w-auto max-w-36 object-contain object-left sm:max-w-56 lg:h-12 rtl:object-right"
            />
          ) : (
            name
          )}
        </Link>
        <MenuRow items={items} brandWidth={logo ? LOGO_WIDTH : name.length * NAME_LETTER_WIDTH} />
        <div className="ms-auto -me-2 flex shrink-0">
          {searchable && (
            <Menu
              summaryClassName="flex size-11 items-center justify-center rounded-full hover:bg-sand"
              summary={
                <>
                  <Icon name="search" className="size-6" />
                  <span className="sr-only">{t('searchBox.open')}</span>
                </>
              }
            >
              <div className="absolute inset-x-0 top-full z-40 border-y bg-paper py-4 shadow-xl">
                <div className="page max-w-2xl">
                  <SearchBox label={t('searchBox.searchTheShop')} />
                </div>
              </div>
            </Menu>
          )}
          <Link
            href="/account"
            className="flex size-11 items-center justify-center rounded-full hover:bg-sand"
          >
            <Icon name="person" className="size-6" />
            <span className="sr-only">{t('layout.yourAccount')}</span>
          </Link>
          <BasketLink />
        </div>
      </div>
    </header>
  );
}
