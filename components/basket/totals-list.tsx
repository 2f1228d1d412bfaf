import type { ReactNode } from 'react';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { describeTotals, type NamedTotals } from '@/domain/tax/describe-totals';

export function TotalsList({
  totals,
  deliveryName,
  format,
}: {
  totals: NamedTotals;
  deliveryName?: string;
  format: MoneyFormat;
}): ReactNode {
  const { parts, included } = describeTotals(totals, deliveryName, format);
  return (
    <div>
      <dl className="space-y-2 tabular-nums *:flex *:justify-between *:gap-4">
        {parts.map(([name, amount], index) => (
          <div key={index}>
            <dt className="min-w-0">{name}</dt>
            <dd className="shrink-0">{amount}</dd>
          </div>
        ))}
        <div className="items-baseline border-t border-edge/40 pt-3">
          <dt className="font-semibold">Total</dt>
          <dd className="font-serif text-2xl">{formatMoney(totals.total, format)}</dd>
        </div>
      </dl>
      {included && <p className="mt-1 text-end text-sm text-muted">{included}</p>}
    </div>
  );
}
