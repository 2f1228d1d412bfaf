import type { ReactNode } from 'react';

/** The strip above the header, for choosing a language and a country. */
export function TopBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="bg-sand text-sm">
      <div className="page flex items-center justify-end gap-2">{children}</div>
    </div>
  );
}
