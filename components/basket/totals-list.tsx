import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { type MoneyFormat } from '@/domain/shared/money';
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
  const t = useTranslator();
  const { parts, included } = describeTotals(totals, deliveryName, format);
  return (
    <div>
      <dl className="space-y-2 tabular-nums *:flex *:justify-between *:gap-4">
        {parts.map(([name, amount], index) => (
          <div key={index}>
            <dt className="min-w-0">{t.say(name)}</dt>
            <dd className="shrink-0">{t.say(amount)}</dd>
          </div>
        ))}
        <div className="items-baseline border-t border-edge/40 pt-3">
          <dt className="font-semibold">{t('totals.total')}</dt>
          <dd className="font-serif text-2xl">{t.money(totals.total, format.currency)}</dd>
        </div>
      </dl>
      {included && <p className="mt-1 text-end text-sm text-muted">{t.say(included)}</p>}
    </div>
  );
}
