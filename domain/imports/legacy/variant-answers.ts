import { findValue } from '../../customisations/option';
import type { Product } from '../../products/product';
import { variantAxes } from '../../products/variants';
import type { Answer } from './read-answers';
import type { LegacyLine } from './read-cart';

/** The answers that a line implies through its SKU or, in Shopify, through a title such as "Black / Large". */
export function variantAnswers(product: Product, { sku, variantTitle }: LegacyLine): Answer[] {
  const keys = variantAxes(product);
  const axes = product.options.filter(({ key }) => keys.includes(key));
  const [variant, duplicate] = product.variants.filter((each) => sku && each.sku === sku);
  if (variant && !duplicate)
    return axes.map((axis) => ({
      label: axis.label,
      value: findValue(axis, variant.options[axis.key])?.label ?? '',
    }));

  if (!variantTitle || variantTitle === 'Default Title') return [];
  const parts = axes.length > 1 ? variantTitle.split(' / ') : [variantTitle];
  return parts.length === axes.length
    ? axes.map(({ label }, index) => ({ label, value: parts[index] ?? '' }))
    : [{ label: 'Variant', value: variantTitle }];
}
