import type { ReactNode } from 'react';
import { Spinner } from '../ui/button';
import { useBasket } from './basket-context';

export function SavingStatus(): ReactNode {
  return (
    <p role="status" className="flex shrink-0 items-center gap-2 text-sm text-muted">
      {useBasket().pending && (
        <>
          <Spinner /> Saving
        </>
      )}
    </p>
  );
}
