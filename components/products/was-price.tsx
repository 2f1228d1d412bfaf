import type { ReactNode } from 'react';
import { PRIOR_PRICE_LABEL } from '@/domain/pricing/prior-price';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';

export function WasPrice({ amount, format }: { amount: number; format: MoneyFormat }): ReactNode {
  return (
    <s className="ms-1 text-[0.875em] text-muted">
      <span className="sr-only">{PRIOR_PRICE_LABEL}: </span>
      {formatMoney(amount, format)}
    </s>
  );
}
