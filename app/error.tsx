'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function ErrorPage(): ReactNode {
  return (
    <main className="m-auto page">
      <title>Something went wrong</title>
      <EmptyState
        heading="Something went wrong at our end"
        level="h1"
        action={<Button onClick={() => location.reload()}>Try again</Button>}
      >
        Your basket is safe. Please try again in a moment.
      </EmptyState>
    </main>
  );
}
