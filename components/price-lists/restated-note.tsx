import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Basket } from '@/domain/basket/basket';
import { restatedTotal } from '@/domain/basket/reorder';
import { Notice } from '../ui/notice';

/** Says what stored lines really came to, where the figures for "then" are restated in another price list. */
export function RestatedNote({ basket, className }: { basket: Basket; className?: string }): ReactNode {
  const t = useTranslator();
  const total = restatedTotal(basket);
  return (
    total && (
      <Notice tone="info" className={className}>
        {t('restated.note', { total })}
      </Notice>
    )
  );
}
