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

/** Gives a function that tells whether an address is in another language than the page, as one that the owner typed may. */
export function useLeavesLanguage(): (address: string) => boolean {
  const { language, tags } = use(Languages);
  const others = tags.filter((tag) => tag !== language.tag);
  return (address) => languageAt(others, address) !== undefined;
}

/** Gives a function that puts one of the shop's addresses in the page's language. */
export function useLocalPath(): (address: string) => string {
  const language = usePageLanguage();
  const leavesLanguage = useLeavesLanguage();
  return (address) => (leavesLanguage(address) ? address : pathIn(language, address));
}

/** The address of a route of the API that answers in the page's language. */
export function useApiUrl(route: string, query: Record<string, string> = {}): string {
  const { prefix, tag } = usePageLanguage();
  const search = new URLSearchParams(prefix ? { ...query, language: tag } : query).toString();
  return `/api/v1${route}${search && `?${search}`}`;
}

/** The page's path as the code writes it, without its language's prefix. */
export function usePlainPath(): string {
  return withoutPrefix(usePageLanguage(), usePathname());
}
