import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { MenuItem } from '@/db/repositories/content/navigation';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Menu } from '../ui/menu';
import { countFitting } from './main-menu';

/** The pixels that the brand and the menu share, at the narrowest of each breakpoint. */
const AVAILABLE_WIDTH = { lg: 770, xl: 1_026 };

const LINK_CLASS = 'flex min-h-11 items-center gap-1 text-[0.9375rem] font-medium hover:text-accent';

/** The menu on a wide screen: one row, with what does not fit under "More". */
export function MenuRow({ items, brandWidth }: { items: MenuItem[]; brandWidth: number }): ReactNode {
  const t = useTranslator();
  const fitAtLg = countFitting(items, AVAILABLE_WIDTH.lg - brandWidth);
  const fitAtXl = countFitting(items, AVAILABLE_WIDTH.xl - brandWidth);
  const renderLinks = (links: MenuItem[], className?: string): ReactNode =>
    links.map(({ name, url }) => (
      <li key={url} className={className}>
        <Link href={url} className={LINK_CLASS}>
          {name}
        </Link>
      </li>
    ));
  return (
    <nav aria-label={t('layout.mainMenu')} className="max-lg:hidden">
      <ul className="flex flex-wrap gap-x-6">
        {renderLinks(items.slice(0, fitAtLg))}
        {renderLinks(items.slice(fitAtLg, fitAtXl), 'max-xl:hidden')}
        {fitAtLg < items.length && (
          <li className={fitAtXl === items.length ? 'xl:hidden' : undefined}>
            <Menu
              className="relative"
              summaryClassName={LINK_CLASS}
              summary={
                <>
                  {t('layout.more')} <Icon name="chevron" className="size-4 group-open:rotate-180" />
                </>
              }
            >
              <ul className="absolute end-0 top-full z-40 max-h-[70vh] w-64 overflow-y-auto rounded-xl border bg-paper px-5 py-2 shadow-xl">
                {renderLinks(items.slice(fitAtLg, fitAtXl), 'xl:hidden')}
                {renderLinks(items.slice(fitAtXl))}
              </ul>
            </Menu>
          </li>
        )}
      </ul>
    </nav>
  );
}
