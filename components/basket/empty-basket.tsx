import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function EmptyBasket(): ReactNode {
  const t = useTranslator();
  return (
    <EmptyState
      icon="basket"
      heading={t('basket.empty')}
      action={<ButtonLink href="/products">{t('basket.browse')}</ButtonLink>}
    >
      {t('basket.emptyAdvice')}
    </EmptyState>
  );
}
