import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';

/** Of several sale prices, the lowest is shown. */
function describeSale({ terms = {}, variants = [] }: CatalogueProduct, format: MoneyFormat): string {
  const prices = [terms, ...variants].flatMap(({ salePrice }) => salePrice ?? []);
  if (prices.length === 0) return '';
  const from = terms.saleFrom ? ` from ${formatDate(terms.saleFrom, format.locale)}` : '';
  const until = terms.saleUntil ? ` until ${formatDate(terms.saleUntil, format.locale)}` : '';
  return `, sale price ${formatMoney(Math.min(...prices), format)}${from}${until}`;
}

/** "£18.00, sale price £15.00 until 31 January 2040, 4 in stock". */
export function describeOffer(product: CatalogueProduct, format: MoneyFormat): string {
  const stock = product.stock === undefined ? '' : `, ${product.stock} in stock`;
  return formatMoney(product.price, format) + describeSale(product, format) + stock;
}
