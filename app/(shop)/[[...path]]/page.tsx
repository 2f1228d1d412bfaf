import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { HomeView } from '@/components/content/home-view';
import { PageView } from '@/components/content/page-view';
import { categoryType } from '@/db/content-types/category';
import { pageType } from '@/db/content-types/page';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { getAncestors } from '@/db/repositories/content/navigation';
import { findVisible, listVisibleChildren } from '@/db/repositories/content/read-content';
import { contentUrl, HOME_PATH, pathFromSegments } from '@/domain/content/paths';
import { currentShop } from '../../current-shop';
import { contentMetadata } from '../metadata';

export { cacheOnDemand as generateStaticParams } from '../cache-on-demand';

interface Props {
  params: Promise<{ path?: string[] }>;
}

const HOME_PRODUCTS = 8;

const findPage = cache(async (path?: string) => (path && (await findVisible(pageType, path))) || notFound());

async function pageOf({ params }: Props): ReturnType<typeof findPage> {
  return findPage(pathFromSegments((await params).path ?? [HOME_PATH]));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { fields, path } = await pageOf(props);
  const { name, tagline } = await currentShop();
  const title = fields.title || (path === HOME_PATH ? [name, tagline].filter(Boolean).join(' · ') : '');
  return contentMetadata({ ...fields, title }, contentUrl('page', path));
}

export default async function Page(props: Props): Promise<ReactNode> {
  const page = await pageOf(props);
  if (page.path !== HOME_PATH) {
    return (
      <PageView
        page={page}
        ancestors={await getAncestors(page.id)}
        subpages={await listVisibleChildren(pageType, page.id)}
      />
    );
  }
  const [shop, { items }, categories] = await Promise.all([
    currentShop(),
    listProducts({ size: HOME_PRODUCTS }),
    listVisibleChildren(categoryType, null),
  ]);
  return <HomeView page={page} shop={shop} products={items} categories={categories} />;
}
