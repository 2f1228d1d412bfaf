'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { errorMessages } from '@/domain/shared/error-messages';

export default function ErrorPage(): ReactNode {
  return (
    <main className="m-auto page">
      <title>Something went wrong</title>
      <EmptyState
        heading={errorMessages.fault.heading}
        level="h1"
        action={<Button onClick={() => location.reload()}>Try again</Button>}
      >
        {errorMessages.fault.text}
      </EmptyState>
    </main>
  );
}
