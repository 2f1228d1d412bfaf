import type { Author } from '@/domain/access/actor';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { withVariants } from '@/domain/catalogue/with-variants';
import type { Product } from '@/domain/products/product';
import { lookup } from '@/domain/shared/lookup';
import type { Database } from '../../client';
import { productType } from '../../content-types/product';
import { upsertRows } from '../../rows';
import { products } from '../../schema/products';
import { indexContent } from '../content/index-content';
import { writeContent } from '../content/save-content';
import { saveTags } from '../content/tags';
import { saveOptions } from '../customisations/save-options';
import { recordProductEvents } from '../events/record-events';
import { loadPricing, saveListPrices } from '../pricing/list-prices';
import { listingRows } from '../pricing/listing-prices';
import { savePriceHistories } from '../pricing/price-histories';
import { loadProducts } from '../products/load-products';
import { saveVariants } from '../products/save-variants';
import { toVersionFields } from './content-fields';
import { resolveCategories, saveMemberships } from './save-categories';
import { saveOptionTranslations } from './save-option-translations';

/** Creates or updates products, in a fixed number of statements however many there are, and returns them as saved. */
export async function saveProducts(
  tx: Database,
  listed: CatalogueProduct[],
  author?: Author,
): Promise<Product[]> {
  const complete = await writeProducts(tx, listed, author);
  return complete();
}

/** The first half of `saveProducts`. It returns the second, which indexes and prices what was written. */
export async function writeProducts(
  tx: Database,
  listed: CatalogueProduct[],
  author?: Author,
): Promise<() => Promise<Product[]>> {
  if (listed.length === 0) return () => Promise.resolve([]);
  const complete = listed.map(withVariants);
  const { idOf, keptIds } = await writeContent(
    tx,
    productType,
    complete.map((product) => ({
      path: pathOf(product),
      active: product.active ?? true,
      restrictedTo: product.restrictedTo,
      formerUrls: product.formerUrls,
      inMenu: false,
      position: 0,
      translations: product.translations,
      fields: toVersionFields(product),
      own: {
        price: product.price,
        sku: product.sku ?? null,
        weightGrams: product.weightGrams ?? null,
        typedWeight: product.typedWeight ?? null,
        featured: product.featured ?? false,
        images: product.images ?? [],
        picture: product.picture ?? null,
      },
    })),
    author,
  );
  const offers = complete.map((product) => ({
    ...product,
    options: product.options ?? [],
    productId: idOf(pathOf(product)),
  }));
  await saveVariants(tx, offers, await saveOptions(tx, offers));
  await saveOptionTranslations(tx, offers);

  const categoryIdOf = await resolveCategories(
    tx,
    offers.flatMap(({ categories = [] }) => categories),
  );
  await saveMemberships(
    tx,
    offers.map(({ productId, categories = [] }) => ({
      contentId: productId,
      categoryIds: categories.map(categoryIdOf),
    })),
  );

  await saveTags(
    tx,
    offers.flatMap(({ productId, tags }) => (tags ? [{ contentId: productId, tags }] : [])),
  );

  const kept = new Set(keptIds);
  const newIds = offers.map(({ productId }) => productId).filter((id) => !kept.has(id));
  await recordProductEvents(tx, 'product.created', newIds);
  await recordProductEvents(tx, 'product.updated', keptIds);
  return () => indexAndPrice(tx, offers);
}

async function indexAndPrice(
  tx: Database,
  offers: (CatalogueProduct & { productId: number })[],
): Promise<Product[]> {
  await indexContent(
    tx,
    productType,
    offers.map(({ productId }) => productId),
  );

  const inputOf = lookup(offers.map((offer) => [offer.productId, offer]));
  const { today, lists } = await loadPricing(tx);
  const loaded = await loadProducts(
    tx,
    offers.map(({ productId }) => productId),
  );
  const saved = await savePriceHistories(
    tx,
    loaded.map((product) => ({
      ...product,
      terms: inputOf(product.id).terms ?? product.terms,
      prices: inputOf(product.id).prices,
    })),
    today,
  );
  const rows = (await listingRows(tx, saved, today)).map((row, index) => ({
    ...row,
    legacyId: inputOf(row.id).legacyId,
    terms: saved[index]?.terms,
    prices: saved[index]?.prices,
  }));
  await tx.execute(upsertRows(products, ['id'], rows));
  await saveListPrices(tx, saved, lists, today);
  return saved;
}
