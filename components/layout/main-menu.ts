import type { MenuItem } from '@/db/repositories/content/navigation';
import { shownPlural } from '@/domain/content/type-words';
import type { Appearance } from '@/domain/settings/appearance';
import type { Translator } from '@/domain/words/translator';

/** Links to only the first few categories, because an imported catalogue can have dozens. "Shop all" has the rest. */
export function shopLinks(t: Translator, menu: MenuItem[], { menuCategories }: Appearance): MenuItem[] {
  const categories = menu.filter(({ type }) => type === 'category').slice(0, menuCategories);
  return menu.some(({ type }) => type === 'product')
    ? [{ type: 'product', name: t('layout.shopAll'), url: '/products', children: [] }, ...categories]
    : categories;
}

export function pageLinks(menu: MenuItem[]): MenuItem[] {
  return menu.filter(({ type }) => type === 'page');
}

/** Links to the lists of the other types, such as the blog. */
export function typeListLinks(t: Translator, menu: MenuItem[]): MenuItem[] {
  return menu
    .filter(({ type }) => !['product', 'category', 'page'].includes(type))
    .map((item) => ({ ...item, name: t.say(shownPlural({ type: item.type, plural: item.name })) }));
}

export function mainMenu(t: Translator, menu: MenuItem[], appearance: Appearance): MenuItem[] {
  return [
    ...shopLinks(t, menu, appearance),
    ...typeListLinks(t, menu).filter(({ type }) => appearance.menuTypes.includes(type)),
    ...pageLinks(menu),
    ...appearance.menuLinks.map((link) => ({ ...link, type: 'link', children: [] })),
  ];
}

// Rough widths in pixels. The server decides how many links fit, so that the row needs no script and never jumps.
const LETTER_WIDTH = 7.6;
const GAP = 24;
const MORE_BUTTON_WIDTH = 72;

/** How many links fit in a row. If not all do, room is kept for the button that opens the rest. */
export function countFitting(links: { name: string }[], width: number): number {
  const rightEdges: number[] = [];
  let used = -GAP;
  for (const { name } of links) {
    used += GAP + name.length * LETTER_WIDTH;
    rightEdges.push(used);
  }
  if (used <= width) return links.length;
  return rightEdges.filter((edge) => edge + GAP + MORE_BUTTON_WIDTH <= width).length;
}
