import type { Product } from '@/domain/catalogue/product';
import { withShownStock } from '@/domain/catalogue/variants';
import { db } from '../../client';
import { productType, type productVersions } from '../../content-types/product';
import { findVisible, type Content } from '../content/read-content';
import { loadProducts } from './load-products';

export interface ProductPage {
  content: Content<typeof productVersions>;
  product: Product;
}

export async function findProductPage(path: string): Promise<ProductPage | undefined> {
  const content = await findVisible(productType, path);
  const [product] = content ? await loadProducts(db(), [content.id]) : [];
  return content && product && { content, product: withShownStock(product) };
}
