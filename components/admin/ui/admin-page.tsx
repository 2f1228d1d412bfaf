import type { ReactNode } from 'react';
import { Link } from '../../ui/link';

interface AdminPageProps {
  heading: ReactNode;
  intro?: ReactNode;
  /** The list that this page belongs to. */
  parent?: { name: string; url: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function AdminPage({ heading, intro, parent, actions, children }: AdminPageProps): ReactNode {
  return (
    <div className="mx-auto max-w-7xl">
      {parent && (
        <Link href={parent.url} className="inline-block py-1 link print:hidden">
          {parent.name}
        </Link>
      )}
      <div className="mb-6 flex flex-wrap items-end justify-between gap-4 print:hidden">
        <div className="min-w-0">
          <h1 className="text-3xl">{heading}</h1>
          {intro && <p className="mt-1 max-w-2xl text-muted">{intro}</p>}
        </div>
        {actions}
      </div>
      {children}
    </div>
  );
}
