import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Link as NamedLink } from '@/db/repositories/content/navigation';
import type { VersionFields } from '@/db/schema/content';
import {
  listingUrl,
  PAGE_SIZE,
  sortLabels,
  sorts,
  type Listing,
  type Sort,
} from '@/domain/catalogue/listing';
import type { MoneyFormat } from '@/domain/money';
import { PageHeading } from '../content/page-heading';
import { RichText } from '../content/rich-text';
import { Breadcrumbs } from '../layout/breadcrumbs';
import { ChipLink } from '../ui/chip-link';
import { Icon } from '../ui/icon';
import { Menu } from '../ui/menu';
import { Pagination } from '../ui/pagination';
import { ProductGrid } from './product-grid';

interface ListingViewProps {
  url: string;
  fields: Pick<VersionFields, 'name'> & Partial<VersionFields>;
  ancestors: NamedLink[];
  subcategories: NamedLink[];
  listing: Listing;
  sort: Sort;
  page: number;
  format: MoneyFormat;
}

function SortMenu({ url, sort }: Pick<ListingViewProps, 'url' | 'sort'>): ReactNode {
  return (
    <Menu
      className="relative"
      summaryClassName="flex min-h-11 items-center gap-1.5 font-medium"
      summary={
        <>
          <span className="font-normal text-muted">Sort by</span> {sortLabels[sort]}
          <Icon name="chevron" className="size-4 group-open:rotate-180" />
        </>
      }
    >
      <ul className="absolute right-0 z-20 w-52 rounded-xl border bg-white p-1.5 shadow-lg">
        {sorts.map((option) => (
          <li key={option}>
            <Link
              href={listingUrl(url, option, 1)}
              prefetch={false}
              aria-current={option === sort}
              className="flex min-h-11 items-center rounded-lg px-3 hover:bg-sand aria-[current=true]:font-semibold"
            >
              {sortLabels[option]}
            </Link>
          </li>
        ))}
      </ul>
    </Menu>
  );
}

export function ListingView({
  url,
  fields,
  ancestors,
  subcategories,
  listing,
  sort,
  page,
  format,
}: ListingViewProps): ReactNode {
  return (
    <div className="page">
      <Breadcrumbs ancestors={ancestors} current={fields.name} />
      <PageHeading heading={fields.heading || fields.name} summary={fields.summary} />
      {subcategories.length > 0 && (
        <nav aria-label="Categories" className="-mx-1 mt-5 flex gap-2 overflow-x-auto p-1">
          {subcategories.map(({ name, url }) => (
            <ChipLink key={url} href={url}>
              {name}
            </ChipLink>
          ))}
        </nav>
      )}
      <div className="mt-6 mb-6 flex items-center justify-between border-t pt-2 text-sm">
        <p className="text-muted">
          {listing.total} {listing.total === 1 ? 'product' : 'products'}
        </p>
        <SortMenu url={url} sort={sort} />
      </div>
      <ProductGrid products={listing.items} format={format} heading="h2" />
      <Pagination
        page={page}
        pages={Math.ceil(listing.total / PAGE_SIZE)}
        urlOf={(other) => listingUrl(url, sort, other)}
      />
      <RichText html={fields.body ?? ''} className="mt-16 max-w-2xl" />
    </div>
  );
}
