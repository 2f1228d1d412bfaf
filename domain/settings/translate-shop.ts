import { translateFields, type Dictionary } from '../languages/dictionary';
import type { Appearance } from './appearance';

/** Gives the shop's settings with the owner's words in them translated: its tagline, its menu's links and the like. */
export function translateShop<Shop extends { appearance: Partial<Appearance> }>(
  shop: Shop,
  dictionary: Dictionary,
): Shop {
  const menuLinks = shop.appearance.menuLinks?.map((link) =>
    translateFields(link, dictionary, 'menu-link', link.url),
  );
  const translated = translateFields(shop, dictionary, 'shop');
  return menuLinks ? { ...translated, appearance: { ...shop.appearance, menuLinks } } : translated;
}
