import type { MenuItem } from '@/db/repositories/content/navigation';

/** An imported catalogue can have dozens of categories. The rest are on the page of all products. */
const MAX_CATEGORIES = 4;

export function shopLinks(menu: MenuItem[]): MenuItem[] {
  const categories = menu.filter(({ type }) => type === 'category').slice(0, MAX_CATEGORIES);
  return [{ type: 'category', name: 'Shop all', url: '/products', children: [] }, ...categories];
}

export function pageLinks(menu: MenuItem[]): MenuItem[] {
  return menu.filter(({ type }) => type === 'page');
}
