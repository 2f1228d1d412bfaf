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
import { ENGLISH, type Language } from '@/domain/languages/language';
import { isAdminRequest } from '@/infrastructure/http/current-audience';
import { currentLanguage } from './current-shop';

async function documentLanguage(): Promise<Language> {
  // The build renders this layout too, and has no database.
  await connection();
  // If the database is down, the page fails as well, and error.tsx needs this layout around it.
  return isAdminRequest() ? ENGLISH : currentLanguage().catch(() => ENGLISH);
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Every page uses these two. If they arrive with the stylesheet, the page is laid out once and not twice.
  for (const font of [sans, serif]) preload(font, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  const { tag, direction } = await documentLanguage();
  return (
    <html lang={tag} dir={direction}>
      <body className="flex min-h-svh flex-col">
        <RestoreInput />
        {children}
      </body>
    </html>
  );
}
