import type { ProductOption, ProductValue } from '../customisations/option';
import type { Selections } from '../customisations/selections';
import type { Product } from '../products/product';
import { findVariant, sellable, variantAxes } from '../products/variants';
import type { MoneyFormat } from '../shared/money';
import { joined, message, money, type Phrase } from '../shared/phrase';
import { describeRule } from './describe-rule';

/** The note beside a value: its surcharge or, if it picks a variant, that variant's price or lack of stock. */
export function describeValueOffer(
  product: Product,
  option: ProductOption,
  value: ProductValue,
  selections: Selections,
  format: MoneyFormat,
): Phrase | undefined {
  const axes = variantAxes(product);
  const rule = describeRule(value.price, format);
  if (!axes.includes(option.key) || axes.some((key) => key !== option.key && !selections[key])) return rule;

  const variantWith = (key: string) => findVariant(product, { ...selections, [option.key]: key });
  const variant = variantWith(value.key);
  if (!variant) return message('pricing.unavailable');
  if (sellable(variant) === 0) return message('pricing.outOfStock');

  const prices = option.values
    .flatMap(({ key }) => variantWith(key) ?? [])
    .map(({ price }) => price ?? product.price);
  if (new Set(prices).size <= 1) return rule;
  const price = money(variant.price ?? product.price, format.currency);
  return rule ? joined([price, rule]) : price;
}
