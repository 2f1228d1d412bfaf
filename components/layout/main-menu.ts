import type { MenuItem } from '@/db/repositories/content/navigation';
import type { Appearance } from '@/domain/appearance';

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
export function listLinks(menu: MenuItem[]): MenuItem[] {
  return menu.filter(({ type }) => !['product', 'category', 'page'].includes(type));
}

export function mainMenu(menu: MenuItem[], appearance: Appearance): MenuItem[] {
  return [
    ...shopLinks(menu, appearance),
    ...listLinks(menu).filter(({ type }) => appearance.menuTypes.includes(type)),
    ...pageLinks(menu),
    ...appearance.menuLinks.map((link) => ({ ...link, type: 'link', children: [] })),
  ];
}
