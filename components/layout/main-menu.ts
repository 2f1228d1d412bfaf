import type { MenuItem } from '@/db/repositories/content/navigation';
import type { Appearance } from '@/domain/settings/appearance';

/** An imported catalogue can have dozens of categories. The rest are on the page of all products. */
export function shopLinks(menu: MenuItem[], { menuCategories }: Appearance): MenuItem[] {
  const categories = menu.filter(({ type }) => type === 'category').slice(0, menuCategories);
  return menu.some(({ type }) => type === 'product')
    ? [{ type: 'product', name: 'Shop all', url: '/products', children: [] }, ...categories]
    : categories;
}

export function pageLinks(menu: MenuItem[]): MenuItem[] {
  return menu.filter(({ type }) => type === 'page');
}

/** The lists of the other types, such as the blog. */
export function typeListLinks(menu: MenuItem[]): MenuItem[] {
  return menu.filter(({ type }) => !['product', 'category', 'page'].includes(type));
}

export function mainMenu(menu: MenuItem[], appearance: Appearance): MenuItem[] {
  return [
    ...shopLinks(menu, appearance),
    ...typeListLinks(menu).filter(({ type }) => appearance.menuTypes.includes(type)),
    ...pageLinks(menu),
    ...appearance.menuLinks.map((link) => ({ ...link, type: 'link', children: [] })),
  ];
}

// Rough widths in pixels. The row is cut on the server, so that it needs no script and never jumps.
const LETTER = 7.6;
const GAP = 24;
const MORE = 72;

/** How many links fit in a row. If not all do, room is kept for the button that opens the rest. */
export function countFitting(links: { name: string }[], width: number): number {
  let used = -GAP;
  const ends = links.map(({ name }) => (used += GAP + name.length * LETTER));
  return used <= width ? links.length : ends.filter((end) => end + GAP + MORE <= width).length;
}
