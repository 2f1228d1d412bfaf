import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { listingUrl, PAGE_SIZE } from '@/domain/catalogue/listing';
import type { TypeInfo } from '@/domain/content/fields';
import type { Card, Paged } from '@/domain/content/item';
import type { MoneyFormat } from '@/domain/shared/money';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { buttonClass } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { PlainLink } from '../ui/link';
import { Pagination } from '../ui/pagination';
import { CardList } from './card-list';
import { PageHeading } from './page-heading';

interface ListViewProps {
  heading: string;
  url: string;
  found: Paged<Card>;
  page: number;
  format: MoneyFormat;
  layout?: TypeInfo['layout'];
  showType?: boolean;
  feedUrl?: string;
}

export function ListView({ heading, url, found, page, feedUrl, ...rest }: ListViewProps): ReactNode {
  const t = useTranslator();
  return (
    <div className={`page ${(rest.layout ?? 'rows') === 'rows' ? 'max-w-4xl' : ''}`}>
      <Breadcrumbs ancestors={[]} current={heading} />
      <div className="mb-8 flex items-end justify-between gap-4">
        <PageHeading heading={heading} />
        {feedUrl && (
          <PlainLink href={feedUrl} className={buttonClass('quiet')}>
            {t('content.feed')}
          </PlainLink>
        )}
      </div>
      {found.total > 0 ? (
        <CardList cards={found.items} heading="h2" {...rest} />
      ) : (
        <EmptyState heading={t('content.emptyList')}>{t('content.emptyListAdvice')}</EmptyState>
      )}
      <Pagination
        page={page}
        pages={Math.ceil(found.total / PAGE_SIZE)}
        urlOf={(other) => listingUrl(url, 'featured', other)}
      />
    </div>
  );
}
