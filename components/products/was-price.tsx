import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { PRIOR_DAYS } from '@/domain/pricing/price-history';
import type { MoneyFormat } from '@/domain/shared/money';
import { money } from '@/domain/shared/phrase';
import { rich } from '../words/rich';
import { hidden } from '../words/tags';

export function WasPrice({ amount, format }: { amount: number; format: MoneyFormat }): ReactNode {
  const t = useTranslator();
  return (
    <s className="ms-1 text-[0.875em] text-muted">
      {rich(t, 'pricing.priorPrice', { days: PRIOR_DAYS, price: money(amount, format.currency), hidden })}
    </s>
  );
}
