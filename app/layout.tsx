import '@fontsource-variable/figtree/wght.css';
import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/fraunces/wght-italic.css';
import './globals.css';
import sans from '@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2';
import serif from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import { RestoreInput } from '@/components/ui/restore-input';
import { MessagesOf } from '@/components/words/messages';
import { directionOf } from '@/domain/languages/language';
import type { Section } from '@/domain/messages/keys';
import { errorTranslator } from '@/services/words/error-translator';
import { getTranslator } from './translator';

/** The sections that the client components of every page may use, in the shop and in /admin. */
const COMMON_SECTIONS: Section[] = ['ui', 'forms', 'errorPages', 'answers'];

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Every page uses these two. If they arrive with the stylesheet, the page is laid out once and not twice.
  for (const font of [sans, serif]) preload(font, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  // The build renders this layout too, and has no database.
  await connection();
  // If the database is down, the page fails as well, and error.tsx needs this layout around it.
  const t = await errorTranslator(getTranslator);
  return (
    <html lang={t.language} dir={directionOf(t.language)}>
      <body className="flex min-h-svh flex-col">
        <MessagesOf t={t} sections={COMMON_SECTIONS}>
          <RestoreInput />
          {children}
        </MessagesOf>
      </body>
    </html>
  );
}
