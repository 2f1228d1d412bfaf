'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import { createTranslator, type Catalogue, type Reading, type Translator } from '@/domain/words/translator';

const TranslatorContext = createContext(
  createTranslator({}, { language: 'en-GB', locale: 'en-GB', timeZone: 'UTC' }),
);

/** What `#translator` gives a client component. It knows the sections that the enclosing `Messages` name. */
export function useTranslator(): Translator {
  return use(TranslatorContext);
}

export function TranslatorProvider({
  catalogue,
  language,
  locale,
  timeZone,
  children,
}: Reading & { catalogue: Catalogue; children: ReactNode }): ReactNode {
  const outer = useTranslator().catalogue;
  const translator = useMemo(
    () => createTranslator({ ...outer, ...catalogue }, { language, locale, timeZone }),
    [outer, catalogue, language, locale, timeZone],
  );
  return <TranslatorContext value={translator}>{children}</TranslatorContext>;
}
