import type { ProductOption, ProductValue } from '../customisations/option';
import type { Selections } from '../customisations/selections';
import type { Product } from '../products/product';
import { findVariant, sellable, variantAxes } from '../products/variants';
import type { MoneyFormat } from '../shared/money';
import { joined, message, money, type Phrase } from '../shared/phrase';
import { describeRule } from './describe-rule';
import { usualPriceInList } from './sale';
import { shownRule } from './shown-rule';

/** The note beside a value: its surcharge or, if it picks a variant, that variant's price or lack of stock. */
export function describeValueOffer(
  product: Product,
  option: ProductOption,
  value: ProductValue,
  selections: Selections,
  format: MoneyFormat,
): Phrase | undefined {
  const axes = variantAxes(product);
  const rule = describeRule(shownRule(value, product.priceList), format);
  if (!axes.includes(option.key) || axes.some((key) => key !== option.key && !selections[key])) return rule;

  const variantWith = (key: string) => findVariant(product, { ...selections, [option.key]: key });
  const variant = variantWith(value.key);
  if (!variant) return message('pricing.unavailable');
  if (sellable(variant) === 0) return message('pricing.outOfStock');

  const prices = option.values
    .flatMap(({ key }) => variantWith(key) ?? [])
    .map((each) => usualPriceInList(product, each));
  if (new Set(prices).size <= 1) return rule;
  const price = money(usualPriceInList(product, variant), format.currency);
  return rule ? joined([price, rule]) : price;
}
