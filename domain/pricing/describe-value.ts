import type { ProductOption, ProductValue } from '../customisations/option';
import type { Selections } from '../customisations/selections';
import type { Product } from '../products/product';
import { findVariant, sellable, variantAxes } from '../products/variants';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { describeRule } from './describe-rule';

/** The note beside a value: its surcharge or, if it picks a variant, that variant's price or lack of stock. */
export function describeValueOffer(
  product: Product,
  option: ProductOption,
  value: ProductValue,
  selections: Selections,
  format: MoneyFormat,
): string | undefined {
  const axes = variantAxes(product);
  const rule = describeRule(value.price, format);
  if (!axes.includes(option.key) || axes.some((key) => key !== option.key && !selections[key])) return rule;

  const variantWith = (key: string) => findVariant(product, { ...selections, [option.key]: key });
  const variant = variantWith(value.key);
  if (!variant) return 'Unavailable';
  if (sellable(variant) === 0) return 'Out of stock';

  const prices = option.values
    .flatMap(({ key }) => variantWith(key) ?? [])
    .map(({ price }) => price ?? product.price);
  return new Set(prices).size > 1
    ? [formatMoney(variant.price ?? product.price, format), rule].filter(Boolean).join(' ')
    : rule;
}
