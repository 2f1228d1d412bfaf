import type { ReactNode } from 'react';

interface CardProps {
  heading?: ReactNode;
  /** A sentence under the heading. */
  intro?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ heading, intro, className = '', children }: CardProps): ReactNode {
  return (
    <section className={`min-w-0 rounded-2xl border bg-white p-4 sm:p-6 ${className}`}>
      {heading && (
        <header className="mb-4">
          <h2 className="text-xl">{heading}</h2>
          {intro && <p className="mt-1 text-sm text-muted">{intro}</p>}
        </header>
      )}
      {children}
    </section>
  );
}
