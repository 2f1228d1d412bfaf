import type { ReactNode } from 'react';
import { formatMoney, type MoneyFormat } from '@/domain/money';
import type { Totals } from '@/domain/orders/totals';

export function TotalsList({
  totals,
  deliveryName,
  format,
}: {
  totals: Totals;
  deliveryName: string;
  format: MoneyFormat;
}): ReactNode {
  return (
    <dl className="space-y-2 tabular-nums *:flex *:justify-between *:gap-4">
      <div>
        <dt>Subtotal</dt>
        <dd>{formatMoney(totals.subtotal, format)}</dd>
      </div>
      <div>
        <dt>{deliveryName}</dt>
        <dd>{totals.delivery === 0 ? 'Free' : formatMoney(totals.delivery, format)}</dd>
      </div>
      <div className="items-baseline border-t border-edge/40 pt-3">
        <dt className="font-semibold">
          Total <span className="text-sm font-normal text-muted">including tax</span>
        </dt>
        <dd className="font-serif text-2xl">{formatMoney(totals.total, format)}</dd>
      </div>
    </dl>
  );
}
