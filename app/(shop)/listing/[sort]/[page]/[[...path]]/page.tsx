import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { contentMetadata } from '@/app/(shop)/metadata';
import { currentShop } from '@/app/current-shop';
import { ListingView } from '@/components/catalogue/listing-view';
import { categoryType } from '@/db/content-types/category';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { getAncestors } from '@/db/repositories/content/navigation';
import { findVisible, listVisibleChildren } from '@/db/repositories/content/read-content';
import { isSort, listingUrl, parsePageNumber } from '@/domain/catalogue/listing';
import { contentUrl, pathFromSegments } from '@/domain/content/paths';

// Reached as /products and /categories/<path>, through the rewrites in next.config.js.
export { cacheOnDemand as generateStaticParams } from '@/app/(shop)/cache-on-demand';

interface Props {
  params: Promise<{ sort: string; page: string; path?: string[] }>;
}

const ALL = { name: 'Shop all' };

const findCategory = cache(
  async (path?: string) => (path && (await findVisible(categoryType, path))) || notFound(),
);

async function requested({ params }: Props) {
  const { sort, page, path } = await params;
  const category = path && (await findCategory(pathFromSegments(path)));
  return {
    category,
    url: category ? contentUrl('category', category.path) : '/products',
    sort: isSort(sort) ? sort : 'featured',
    page: parsePageNumber(page) ?? notFound(),
  };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { category, url, page } = await requested(props);
  const canonical = listingUrl(url, 'featured', page);
  return category
    ? contentMetadata(category.fields, canonical)
    : { title: ALL.name, alternates: { canonical } };
}

export default async function ListingPage(props: Props): Promise<ReactNode> {
  const { category, url, sort, page } = await requested(props);
  const [listing, children, ancestors, shop] = await Promise.all([
    listProducts({ categoryId: category?.id, sort, page }),
    listVisibleChildren(categoryType, category?.id ?? null),
    category ? getAncestors(category.id) : [],
    currentShop(),
  ]);
  if (page > 1 && listing.items.length === 0) notFound();

  const subcategories = children.map(({ path, fields }) => ({
    name: fields.name,
    url: contentUrl('category', path),
  }));
  return (
    <ListingView
      {...{ url, sort, page, listing, ancestors, subcategories }}
      fields={category?.fields ?? ALL}
      format={shop}
    />
  );
}
