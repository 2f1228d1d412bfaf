import type { ReactNode } from 'react';
import type { Described } from '@/domain/customisations/customisation';
import { formatSurcharge, type MoneyFormat } from '@/domain/shared/money';

/** A line's customisations, to read. Without a `format`, their prices are left out. */
export function DescriptionList({
  description,
  format,
}: {
  description: Described[];
  format?: MoneyFormat;
}): ReactNode {
  if (description.length === 0) return null;
  return (
    <ul className="space-y-1 text-sm">
      {description.map(({ option, label, value, price }) => (
        <li key={option} className="flex justify-between gap-4">
          <span className="min-w-0 whitespace-pre-line">
            <span className="text-muted">{label}:</span> {value}
          </span>
          {format && price !== 0 && (
            <span className="shrink-0 text-muted tabular-nums">{formatSurcharge(price, format)}</span>
          )}
        </li>
      ))}
    </ul>
  );
}
