import '@fontsource-variable/figtree/wght.css';
import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/fraunces/wght-italic.css';
import './globals.css';
import sans from '@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2';
import serif from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2';
import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import { RestoreInput } from '@/components/ui/restore-input';

/** Reads nothing from the database, because the build renders it and has none. */
export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  // Every page uses these two. If they arrive with the stylesheet, the page is laid out once and not twice.
  for (const font of [sans, serif]) preload(font, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  return (
    <html lang="en-GB">
      <body className="flex min-h-svh flex-col">
        <RestoreInput />
        {children}
      </body>
    </html>
  );
}
