import type { ReactNode } from 'react';

export function PageHeading({ heading, summary }: { heading: string; summary?: string }): ReactNode {
  return (
    <div className="max-w-2xl">
      <h1 className="text-4xl sm:text-5xl">{heading}</h1>
      {summary && <p className="mt-4 text-lg text-muted">{summary}</p>}
    </div>
  );
}
