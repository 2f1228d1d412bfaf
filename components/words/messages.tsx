import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Section } from '@/domain/messages/keys';
import type { Translator } from '@/domain/words/translator';
import { TranslatorProvider } from './translator-provider';

interface MessagesProps {
  sections: Section[];
  children: ReactNode;
}

/** Sends sections of a translator's catalogue to the client components inside it. */
export function MessagesOf({ t, sections, children }: MessagesProps & { t: Translator }): ReactNode {
  return (
    <TranslatorProvider
      catalogue={Object.fromEntries(sections.map((section) => [section, t.catalogue[section]]))}
      language={t.language}
      locale={t.locale}
      timeZone={t.timeZone}
    >
      {children}
    </TranslatorProvider>
  );
}

/**
 * Sends sections of the catalogue to the client components inside it. Only a server component can render this. The root
 * layout sends those that every page has.
 */
export function Messages(props: MessagesProps): ReactNode {
  return <MessagesOf t={useTranslator()} {...props} />;
}
