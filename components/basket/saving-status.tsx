import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Spinner } from '../ui/button';
import { useBasket } from './basket-context';

export function SavingStatus(): ReactNode {
  const t = useTranslator();
  return (
    <p role="status" className="flex shrink-0 items-center gap-2 text-sm text-muted">
      {useBasket().pending && (
        <>
          <Spinner /> {t('basket.saving')}
        </>
      )}
    </p>
  );
}
