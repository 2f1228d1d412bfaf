'use client';

import { usePathname } from 'next/navigation';
import { createContext, use, type ReactNode } from 'react';
import { pathIn, withoutPrefix } from '@/domain/languages/addresses';

const Prefix = createContext('');

/** Keeps the links inside it in the page's language. */
export function LanguagePrefix({ prefix, children }: { prefix: string; children: ReactNode }): ReactNode {
  return <Prefix value={prefix}>{children}</Prefix>;
}

/** Gives a function that puts one of the shop's addresses in the page's language. */
export function useLocalPath(): (address: string) => string {
  const prefix = use(Prefix);
  return (address) => pathIn({ prefix }, address);
}

/** The page's path as the code writes it, without its language's prefix. */
export function usePlainPath(): string {
  return withoutPrefix({ prefix: use(Prefix) }, usePathname());
}
