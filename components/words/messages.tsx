import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Section } from '@/domain/messages/keys';
import { TranslatorProvider } from './browser-translator';

/** The sections that the client components of every page may use, in the shop and in /admin. */
export const COMMON_SECTIONS: Section[] = ['forms'];

/** Sends sections of the catalogue to the client components inside it. Only a server component can render this. */
export function Messages({ sections, children }: { sections: Section[]; children: ReactNode }): ReactNode {
  const { catalogue, language, locale, timeZone } = useTranslator();
  return (
    <TranslatorProvider
      catalogue={Object.fromEntries(sections.map((section) => [section, catalogue[section]]))}
      language={language}
      locale={locale}
      timeZone={timeZone}
    >
      {children}
    </TranslatorProvider>
  );
}
