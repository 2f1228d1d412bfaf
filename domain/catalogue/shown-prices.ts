import type { PriceRule } from '../customisations/option-schema';
import { convert, handSetPrice } from '../price-lists/convert';
import type { Conversion, HandSetPrices } from '../price-lists/price-list';
import { shownRule } from '../pricing/shown-rule';
import type { CatalogueProduct } from './schema';

/** A product in catalogue JSON as a shopper may see it: with its amounts in their price list, and no other list's. */
export function withShownPrices(product: CatalogueProduct, list?: Conversion): CatalogueProduct {
  const convertIfSet = (amount?: number): number | undefined => amount && convert(amount, list);
  const withShownRule = <Part extends { price?: PriceRule; prices?: HandSetPrices }>(part: Part): Part => ({
    ...part,
    price: shownRule(part, list),
    prices: undefined,
  });
  const { terms } = product;
  return {
    ...product,
    price: handSetPrice(product, list) ?? convert(product.price, list),
    prices: undefined,
    terms: terms && {
      ...terms,
      salePrice: convertIfSet(terms.salePrice),
      deliverySurcharge: convertIfSet(terms.deliverySurcharge),
    },
    variants: product.variants?.map((variant) => ({
      ...variant,
      price: handSetPrice(variant, list) ?? convertIfSet(variant.price),
      salePrice: convertIfSet(variant.salePrice),
      prices: undefined,
    })),
    options: product.options?.map((option) =>
      withShownRule('values' in option ? { ...option, values: option.values.map(withShownRule) } : option),
    ),
  };
}
