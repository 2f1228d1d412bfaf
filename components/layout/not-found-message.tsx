'use client';

import type { ReactNode } from 'react';
import { errorMessages } from '@/domain/shared/error-messages';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

/** A client component, since Next sends it with every page in case that page is not found. */
export function NotFoundMessage(): ReactNode {
  return (
    <div className="page">
      <title>Page not found</title>
      <EmptyState
        heading={errorMessages.notFound.heading}
        level="h1"
        action={<ButtonLink href="/">Go to the home page</ButtonLink>}
      >
        {errorMessages.notFound.text}
      </EmptyState>
    </div>
  );
}
