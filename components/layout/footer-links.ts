import type { Link, MenuItem } from '@/db/repositories/content/navigation';
import { legalLinks, offersWithdrawal, type Legal } from '@/domain/legal/legal';
import { WITHDRAWAL_PATH } from '@/domain/orders/withdrawal';
import type { Appearance } from '@/domain/settings/appearance';
import type { Translator } from '@/domain/words/translator';
import { pageLinks, shopLinks, typeListLinks } from './main-menu';

export type FooterLinks = Record<'shop' | 'discover' | 'information' | 'legal', Link[]>;

export function footerLinks(
  t: Translator,
  menu: MenuItem[],
  appearance: Appearance,
  legal: Legal,
): FooterLinks {
  const contact = { name: t('layout.contact'), url: '/contact' };
  const withdraw = { name: t('layout.withdraw'), url: WITHDRAWAL_PATH };
  const legalPages = legalLinks(legal);
  const pages = pageLinks(menu)
    .flatMap((page) => [page, ...page.children])
    .filter((page) => !legalPages.some(({ url }) => url === page.url));
  return {
    shop: shopLinks(t, menu, appearance),
    discover: typeListLinks(t, menu),
    information: pages.some(({ url, sourceUrl = url }) => sourceUrl === contact.url)
      ? pages
      : [...pages, contact],
    legal: offersWithdrawal(legal) ? [...legalPages, withdraw] : legalPages,
  };
}
