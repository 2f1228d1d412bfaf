import '@fontsource-variable/figtree/wght.css';
import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/fraunces/wght-italic.css';
import './globals.css';
import type { ReactNode } from 'react';
import { RestoreInput } from '@/components/ui/restore-input';

/** Reads nothing from the database, because the build renders it and has none. */
export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en-GB">
      <body className="flex min-h-svh flex-col">
        <RestoreInput />
        {children}
      </body>
    </html>
  );
}
