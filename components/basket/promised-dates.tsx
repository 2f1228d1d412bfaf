import type { ReactNode } from 'react';
import { formatDate } from '@/domain/dates';
import type { Quote } from '@/domain/selling/quote';

export function PromisedDates({
  quote: { madeBy, arrivesBy },
  locale,
}: {
  quote: Quote;
  locale: string;
}): ReactNode {
  const dates = Object.entries({ 'Made by': madeBy, 'With you by about': arrivesBy });
  if (!madeBy && !arrivesBy) return null;
  return (
    <p className="mt-2 text-sm text-muted">
      {dates.map(
        ([words, date]) =>
          date && (
            <span key={words} className="block">
              {words} <strong className="font-semibold text-ink">{formatDate(date, locale)}</strong>
            </span>
          ),
      )}
      if you pay today.
    </p>
  );
}
