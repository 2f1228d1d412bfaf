'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import { createTranslator, type Catalogue, type Reading } from '@/domain/words/translator';

export const TranslatorContext = createContext(
  createTranslator({}, { language: 'en-GB', locale: 'en-GB', timeZone: 'UTC' }),
);

export function TranslatorProvider({
  catalogue,
  language,
  locale,
  timeZone,
  children,
}: Reading & { catalogue: Catalogue; children: ReactNode }): ReactNode {
  const outer = use(TranslatorContext).catalogue;
  const translator = useMemo(
    () => createTranslator({ ...outer, ...catalogue }, { language, locale, timeZone }),
    [outer, catalogue, language, locale, timeZone],
  );
  return <TranslatorContext value={translator}>{children}</TranslatorContext>;
}
