import type { ReactNode } from 'react';
import { dateIn, formatDate } from '@/domain/shared/dates';
import type { ViewProps } from './view-props';

export function ArticleView({
  item: { values, publishedAt, updatedAt },
  shop,
}: ViewProps<{ author: string }>): ReactNode {
  const date = dateIn(shop.timeZone, publishedAt ?? updatedAt);
  return (
    <p className="border-b pb-4 text-sm text-muted">
      {values.author && (
        <>
          By <span className="font-medium text-ink">{values.author}</span> ·{' '}
        </>
      )}
      <time dateTime={date}>{formatDate(date, shop.locale)}</time>
    </p>
  );
}
