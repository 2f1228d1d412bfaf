import type { ReactNode } from 'react';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function NotFoundMessage(): ReactNode {
  return (
    <div className="page">
      <title>Page not found</title>
      <EmptyState
        heading="We cannot find that page"
        level="h1"
        action={<ButtonLink href="/">Go to the home page</ButtonLink>}
      >
        It may have moved, or the address may be mistyped.
      </EmptyState>
    </div>
  );
}
