import type { ReactNode } from 'react';
import type { Quote } from '@/domain/basket/quote';
import { formatDate } from '@/domain/shared/dates';
import { Notice } from '../ui/notice';

export function PromisedDates({
  quote: { madeBy, arrivesBy, missed },
  locale,
}: {
  quote: Quote;
  locale: string;
}): ReactNode {
  const dates = Object.entries({ 'Made by': madeBy, 'With you by about': arrivesBy });
  if (!madeBy && !arrivesBy) return null;
  return (
    <>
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
      {missed && (
        <Notice tone="info" className="mt-3">
          That is later than you asked for {missed.product} ({missed.label}: {formatDate(missed.date, locale)}
          ). An order is sent when all of it is made, so order slower things separately, or choose faster
          delivery.
        </Notice>
      )}
    </>
  );
}
