'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

/** A client component, since Next sends it with every page in case that page is not found. */
export function NotFoundMessage(): ReactNode {
  const t = useTranslator();
  return (
    <div className="page">
      <title>{t('errorPages.notFoundTitle')}</title>
      <EmptyState
        heading={t('errorPages.notFoundHeading')}
        level="h1"
        action={<ButtonLink href="/">{t('errorPages.goHome')}</ButtonLink>}
      >
        {t('errorPages.notFoundText')}
      </EmptyState>
    </div>
  );
}
