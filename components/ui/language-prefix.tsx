'use client';

import { usePathname } from 'next/navigation';
import { createContext, use, useLayoutEffect, type ReactNode } from 'react';
import { languageAt, pathIn, withoutPrefix } from '@/domain/languages/addresses';
import { ENGLISH, type Language } from '@/domain/languages/language';

interface PageLanguages {
  language: Language;
  /** All the shop's languages, in order. */
  tags: string[];
}

const Languages = createContext<PageLanguages>({ language: ENGLISH, tags: [] });

function markDocument({ tag, direction }: Language): void {
  Object.assign(document.documentElement, { lang: tag, dir: direction });
}

/** Keeps the links inside it in the page's language. */
export function LanguagePrefix({ children, ...value }: PageLanguages & { children: ReactNode }): ReactNode {
  // The root layout is not rendered again when a link leads from the shop to /admin, or back.
  useLayoutEffect(() => {
    markDocument(value.language);
    return () => markDocument(ENGLISH);
  }, [value.language]);
  return <Languages value={value}>{children}</Languages>;
}

export function usePageLanguage(): Language {
  return use(Languages).language;
}

/** Gives a function that tells whether an address names a language itself, as one that the owner typed may. */
export function useNamesLanguage(): (address: string) => boolean {
  const { tags } = use(Languages);
  return (address) => tags.length > 1 && languageAt(tags, address) !== undefined;
}

/** Gives a function that puts one of the shop's addresses in the page's language. */
export function useLocalPath(): (address: string) => string {
  const language = usePageLanguage();
  const namesLanguage = useNamesLanguage();
  return (address) => (namesLanguage(address) ? address : pathIn(language, address));
}

/** The page's path as the code writes it, without its language's prefix. */
export function usePlainPath(): string {
  return withoutPrefix(usePageLanguage(), usePathname());
}
