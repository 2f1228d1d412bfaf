'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function ErrorPage(): ReactNode {
  const t = useTranslator();
  return (
    <main className="m-auto page">
      <title>{t('errorPages.faultTitle')}</title>
      <EmptyState
        heading={t('errorPages.faultHeading')}
        level="h1"
        action={<Button onClick={() => location.reload()}>{t('errorPages.tryAgain')}</Button>}
      >
        {t('errorPages.faultText')}
      </EmptyState>
    </main>
  );
}
