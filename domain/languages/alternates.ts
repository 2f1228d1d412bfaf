import { pathIn } from './addresses';
import { languageOf, type LanguageSettings } from './language';

/** Where a page is, without a language's prefix: at `url`, unless a language has an address of its own for it. */
export interface PageAddresses {
  url: string;
  translated?: Record<string, string>;
}

/** A page's address in each of the shop's languages, by tag. */
export function addressesByLanguage(
  shop: LanguageSettings,
  { url, translated = {} }: PageAddresses,
): Record<string, string> {
  return Object.fromEntries(
    shop.languages.map((tag, index) => [
      tag,
      index === 0 ? url : pathIn(languageOf(shop, tag), translated[tag] ?? url),
    ]),
  );
}

/** A page's `hreflang` links, which a shop with one language does without. Readers of any other language get the first. */
export function alternatesOf(shop: LanguageSettings, page: PageAddresses): Record<string, string> {
  return shop.languages.length > 1 ? { ...addressesByLanguage(shop, page), 'x-default': page.url } : {};
}
