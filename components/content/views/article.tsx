import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { dateIn } from '@/domain/shared/dates';
import { day } from '@/domain/shared/phrase';
import { rich } from '../../words/rich';
import type { ViewProps } from './view-props';

export function ArticleView({
  item: { values, publishedAt, updatedAt },
  shop,
}: ViewProps<{ author: string }>): ReactNode {
  const t = useTranslator();
  const date = dateIn(shop.timeZone, publishedAt ?? updatedAt);
  return (
    <p className="border-b pb-4 text-sm text-muted">
      {values.author && (
        <>
          {rich(t, 'content.byAuthor', {
            author: values.author,
            name: (text) => <span className="font-medium text-ink">{text}</span>,
          })}{' '}
          ·{' '}
        </>
      )}
      <time dateTime={date}>{t.say(day(date))}</time>
    </p>
  );
}
