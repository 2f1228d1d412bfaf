import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Crumb, Link as NamedLink } from '@/db/repositories/content/navigation';
import {
  choicesQuery,
  countFilters,
  filterQuery,
  type Facet,
  type Filters,
} from '@/domain/catalogue/filters';
import {
  listingUrl,
  PAGE_SIZE,
  sortLabels,
  sorts,
  type Listing,
  type Sort,
} from '@/domain/catalogue/listing';
import type { CommonValues } from '@/domain/content/item';
import type { MoneyFormat } from '@/domain/shared/money';
import { PageHeading } from '../content/page-heading';
import { RichText } from '../content/rich-text';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { ButtonLink } from '../ui/button';
import { ChipLink } from '../ui/chip-link';
import { EmptyState } from '../ui/empty-state';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Menu } from '../ui/menu';
import { Pagination } from '../ui/pagination';
import { rich } from '../words/rich';
import { muted } from '../words/tags';
import { FilterForm } from './filter-form';
import { ProductGrid } from './product-grid';

interface ListingViewProps {
  url: string;
  query: URLSearchParams;
  values: { name: string } & Partial<CommonValues>;
  ancestors: Crumb[];
  subcategories: NamedLink[];
  listing: Listing;
  filters: Filters;
  facets: Facet[];
  sort: Sort;
  page: number;
  format: MoneyFormat;
  /** Whatever else the category holds. */
  children?: ReactNode;
}

function SortMenu({ url, sort, query }: ListingViewProps): ReactNode {
  const t = useTranslator();
  return (
    <Menu
      className="absolute end-0 top-2"
      summaryClassName="flex min-h-11 items-center gap-1.5 font-medium"
      summary={
        <>
          {rich(t, 'listing.sortedBy', { order: sortLabels[sort], muted })}
          <Icon name="chevron" className="size-4 group-open:rotate-180" />
        </>
      }
    >
      <ul className="absolute end-0 z-20 w-52 rounded-xl border bg-white p-1.5 shadow-lg">
        {sorts.map((option) => (
          <li key={option}>
            <Link
              href={listingUrl(url, option, 1, filterQuery(query))}
              aria-current={option === sort}
              className="flex min-h-11 items-center rounded-lg px-3 hover:bg-sand aria-[current=true]:font-semibold"
            >
              {t.say(sortLabels[option])}
            </Link>
          </li>
        ))}
      </ul>
    </Menu>
  );
}

export function ListingView(props: ListingViewProps): ReactNode {
  const t = useTranslator();
  const {
    url,
    query,
    values,
    ancestors,
    subcategories,
    listing,
    filters,
    facets,
    sort,
    page,
    format,
    children,
  } = props;
  const filtered = countFilters(filters) > 0;
  return (
    <div className="page">
      <Breadcrumbs ancestors={ancestors} current={values.name} />
      <PageHeading heading={values.heading || values.name} summary={values.summary} />
      {subcategories.length > 0 && (
        <nav aria-label={t('listing.categories')} className="-mx-1 mt-5 flex gap-2 overflow-x-auto p-1">
          {subcategories.map(({ name, url }) => (
            <ChipLink key={url} href={url}>
              {name}
            </ChipLink>
          ))}
        </nav>
      )}
      {(listing.total > 0 || filtered || !children) && (
        <>
          <div className="relative mt-6 mb-5 border-t pt-2 text-sm">
            <FilterForm
              key={String(query)}
              url={url}
              sort={sort}
              filters={filters}
              facets={facets}
              currency={format.currency}
            />
            <SortMenu {...props} />
            <p className="mt-2 text-muted">{t('listing.productCount', { count: listing.total })}</p>
          </div>
          {filtered && listing.total === 0 ? (
            <EmptyState
              icon="search"
              heading={t('listing.nothingMatches')}
              action={
                <ButtonLink look="secondary" href={url}>
                  {t('listing.clearFilters')}
                </ButtonLink>
              }
            >
              {t('listing.nothingMatchesAdvice')}
            </EmptyState>
          ) : (
            <ProductGrid
              products={listing.items}
              format={format}
              heading="h2"
              query={choicesQuery(filters)}
            />
          )}
        </>
      )}
      <Pagination
        page={page}
        pages={Math.ceil(listing.total / PAGE_SIZE)}
        urlOf={(other) => listingUrl(url, sort, other, filterQuery(query))}
      />
      {children && (
        <section className="mt-16">
          <h2 className="mb-5 text-3xl">{t('listing.alsoIn', { category: values.name })}</h2>
          {children}
        </section>
      )}
      <RichText html={values.body ?? ''} className="mt-16 max-w-2xl" />
    </div>
  );
}
