import type { Link, MenuItem } from '@/db/repositories/content/navigation';
import { legalLinks, offersWithdrawal, type Legal } from '@/domain/legal/legal';
import { WITHDRAWAL_PATH } from '@/domain/orders/withdrawal';
import type { Appearance } from '@/domain/settings/appearance';
import { typeListLinks, pageLinks, shopLinks } from './main-menu';

const CONTACT = { name: 'Contact', url: '/contact' };
const WITHDRAW = { name: 'Withdraw from an order', url: WITHDRAWAL_PATH };

export type FooterLinks = Record<'shop' | 'discover' | 'information' | 'legal', Link[]>;

export function footerLinks(menu: MenuItem[], appearance: Appearance, legal: Legal): FooterLinks {
  const legalPages = legalLinks(legal);
  const pages = pageLinks(menu)
    .flatMap((page) => [page, ...page.children])
    .filter((page) => !legalPages.some(({ url }) => url === page.url));
  return {
    shop: shopLinks(menu, appearance),
    discover: typeListLinks(menu),
    information: pages.some(({ url }) => url === CONTACT.url) ? pages : [...pages, CONTACT],
    legal: offersWithdrawal(legal) ? [...legalPages, WITHDRAW] : legalPages,
  };
}
