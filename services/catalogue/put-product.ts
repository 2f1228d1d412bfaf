import { logChanges } from '@/db/repositories/catalogue/change-log';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { saveProducts } from '@/db/repositories/catalogue/save-products';
import { snapshotProducts } from '@/db/repositories/catalogue/snapshot-products';
import { findStoredProduct, type StoredProduct } from '@/db/repositories/catalogue/stored-products';
import { findFreePath, isReserved } from '@/db/repositories/content/paths';
import { saveTranslatedPaths } from '@/db/repositories/content/translated-paths';
import { adoptAgreedWording } from '@/db/repositories/customisations/save-library';
import { findUnchanged, readProductsAt } from '@/db/repositories/imports/existing-products';
import { refuseUnknownLists } from '@/db/repositories/price-lists/load-price-lists';
import { reviewPrices } from '@/db/repositories/pricing/check-prices';
import { addTaxClasses } from '@/db/repositories/tax/tax';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { checkProduct } from '@/domain/catalogue/check-product';
import { priceListKeysOf } from '@/domain/catalogue/hand-set-prices';
import { catalogueProduct, type CatalogueProduct } from '@/domain/catalogue/schema';
import { keepUnchangedStock } from '@/domain/catalogue/stock-when-read';
import { found } from '@/domain/shared/found';
import { parse } from '@/domain/shared/parse';
import { fail, invalid, ok, type Failure, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { sanitiseBodies } from '../content/html/sanitise-bodies';
import { sanitiseHtml } from '../content/html/sanitise-html';

const pathAndBody = catalogueProduct
  .pick({ path: true, body: true, translations: true })
  .required({ path: true });

/** Applies the checks of an import that the schema cannot. */
function prepare(path: string, sent: CatalogueProduct): Result<CatalogueProduct & { path: string }> {
  // Escaping makes a body longer, so its length is checked again.
  const checked = parse(pathAndBody, {
    path,
    body: sent.body && sanitiseHtml(sent.body),
    translations: sent.translations && sanitiseBodies(sent.translations),
  });
  if (!checked.ok) return checked;
  if (sent.path !== undefined && sent.path !== checked.value.path)
    return fail(
      'invalid',
      'This differs from the path in the URL. To move a product, edit its slug.',
      'path',
    );
  const product = { ...sent, ...checked.value };
  const faults = checkProduct(product);
  return faults.length > 0
    ? invalid(Object.fromEntries(faults.map((fault) => [fault.path.join('.'), fault.message])))
    : ok(product);
}

async function isUnchanged(
  tx: Database,
  product: CatalogueProduct & { path: string },
  stored: StoredProduct,
): Promise<boolean> {
  if (stored.binned) return false;
  if (same(product, stored.product)) return true;
  const { restrictedTo = stored.product.restrictedTo, ...rest } = product;
  if (!same(restrictedTo, stored.product.restrictedTo)) return false;
  return (await findUnchanged(tx, [rest], await readProductsAt(tx, [product.path]))).size > 0;
}

async function write(
  tx: Database,
  product: CatalogueProduct,
  stored: StoredProduct | undefined,
  author: Author,
): Promise<Failure | undefined> {
  const unknownList = await refuseUnknownLists(tx, priceListKeysOf(product));
  if (unknownList) return unknownList;
  await addTaxClasses(tx, product.terms?.taxClass ? [product.terms.taxClass] : []);
  const compareWithSnapshot = await snapshotProducts(tx, stored ? [stored.id] : []);
  const products = await saveProducts(tx, [product], author);
  const pathRefusal = await saveTranslatedPaths(
    tx,
    products.map(({ id }) => id),
  );
  if (pathRefusal) return pathRefusal;
  await adoptAgreedWording(tx);
  const { earlier, changes } = await compareWithSnapshot();

  // As in the editor, being free already is an excuse only for a product that was on sale.
  const wasOnSale = stored && !stored.binned && stored.product.active !== false;
  const reviewed = await reviewPrices(tx, { earlier: wasOnSale ? earlier : [], products });
  if (!reviewed.ok) return fail('invalid', reviewed.problem.detail, 'price');

  const summary = `${stored && !stored.binned ? 'Edited' : 'Added'} ${product.name}`;
  const entries = changes.length > 0 ? changes : products.map(({ id }) => ({ productId: id, summary }));
  await logChanges(tx, entries, author);
  return undefined;
}

/** Creates or replaces the product at a path, and returns it as saved. One that would not change is not written. */
export async function putProduct(
  author: Author,
  path: string,
  sent: CatalogueProduct,
): Promise<Result<CatalogueProduct>> {
  const prepared = prepare(path, sent);
  if (!prepared.ok) return prepared;
  const at = prepared.value.path;
  return editCatalogue({ confirmed: true }, async (tx) => {
    const stored = await findStoredProduct(at, tx);
    if (!stored && isReserved('product', at))
      return fail('invalid', 'That is one of the shop’s own addresses.', 'path');
    if (!stored && (await findFreePath(tx, 'product', at)) !== at)
      return fail('invalid', 'Another product has that path in one of the shop’s languages.', 'path');
    const product = {
      ...(stored ? keepUnchangedStock(prepared.value, stored.product) : prepared.value),
      path: at,
    };
    if (stored && (await isUnchanged(tx, product, stored))) return ok(stored.product);
    const refusal = await write(tx, product, stored, author);
    return refusal ?? found((await findStoredProduct(at, tx))?.product, 'product');
  });
}
