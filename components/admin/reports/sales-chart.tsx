import type { ReactNode } from 'react';
import type { Dashboard } from '@/db/repositories/reports/dashboard';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney, sumOf, type MoneyFormat } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { Card } from '../../ui/card';

function barColour(takings: number): string {
  if (takings === 0) return 'bg-line';
  return takings > 0 ? 'bg-accent hover:bg-accent-deep' : 'bg-ink';
}

/** A bar for each day. To a screen reader it is a list of the days on which money moved. */
export function SalesChart({ sales, format }: { sales: Dashboard['sales']; format: MoneyFormat }): ReactNode {
  const best = Math.max(0, ...sales.map(({ takings }) => takings));
  const total = sumOf(sales, ({ takings }) => takings);
  const paymentCount = sumOf(sales, ({ payments }) => payments);
  const [firstDay, lastDay] = [sales[0], sales.at(-1)].map(
    (day) => day && formatDate(day.date, format.locale),
  );
  return (
    <Card heading="Sales" intro={`Payments less refunds, over the last ${sales.length} days`}>
      <p>
        <span className="mr-2 font-serif text-4xl">{formatMoney(total, format)}</span>{' '}
        <span className="text-muted">from {plural(paymentCount, 'payment')}</span>
      </p>
      <p className="mt-4 border-b border-dashed text-right text-xs text-muted">
        {best > 0 ? `Best day ${formatMoney(best, format)}` : 'Your first payment will show here'}
      </p>
      <ol aria-label="Sales by day" className="flex h-36 items-end gap-0.5 sm:gap-1">
        {sales.map(({ date, takings }) => {
          const label = `${formatDate(date, format.locale)}: ${formatMoney(takings, format)}`;

          return (
            <li
              key={date}
              title={label}
              aria-hidden={takings === 0 || undefined}
              className={`min-h-0.5 flex-1 rounded-t-sm ${barColour(takings)}`}
              style={{ height: `${(100 * Math.max(0, takings)) / (best || 1)}%` }}
            >
              <span className="sr-only">{label}</span>
            </li>
          );
        })}
      </ol>
      <p className="mt-1 flex justify-between text-xs text-muted">
        <span>{firstDay}</span> <span>{lastDay}</span>
      </p>
    </Card>
  );
}
