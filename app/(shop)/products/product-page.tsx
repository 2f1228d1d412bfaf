import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { ProductView } from '@/components/product/product-view';
import { findProductPage } from '@/db/repositories/catalogue/find-product';
import { getAncestors } from '@/db/repositories/content/navigation';
import { contextOf } from '@/db/repositories/shop/settings';
import { contentUrl, pathFromSegments } from '@/domain/content/paths';
import type { Context } from '@/domain/options/kind';
import type { OptionFields } from '@/domain/options/option-fields';
import { currentShop } from '../../current-shop';
import { contentMetadata } from '../metadata';
import { addToBasketAction } from './actions';

export interface ProductProps {
  params: Promise<{ path: string[] }>;
}

const findProduct = cache(async (path?: string) => (path && (await findProductPage(path))) || notFound());

export async function productMetadata({ params }: ProductProps): Promise<Metadata> {
  const { content } = await findProduct(pathFromSegments((await params).path));
  return contentMetadata(content.fields, contentUrl('product', content.path));
}

export async function ProductPage({
  params,
  shared,
  uploads,
}: ProductProps & { shared?: OptionFields; uploads?: Context['uploads'] }): Promise<ReactNode> {
  const found = await findProduct(pathFromSegments((await params).path));
  const [ancestors, shop] = await Promise.all([getAncestors(found.content.id), currentShop()]);
  return (
    <ProductView
      {...found}
      ancestors={ancestors}
      context={contextOf(shop, uploads)}
      shared={shared}
      addToBasket={addToBasketAction}
    />
  );
}
