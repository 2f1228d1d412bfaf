import { displayOf, limitsOf } from './option-parts';
import type { CatalogueOption } from './option-schema';
import { offered, type Product, type ProductOption } from './product';
import type { CatalogueProduct } from './schema';

function toCatalogueOption(option: ProductOption): CatalogueOption {
  const values = offered(option.values).map(({ key, label, price, swatch, layer }) => ({
    key,
    label,
    price,
    swatch,
    layer,
  }));
  // Each kind has only its own fields, because that is how it was stored.
  return {
    key: option.key,
    label: option.label,
    kind: option.kind,
    required: option.required || undefined,
    default: option.default,
    unit: option.unit,
    ...limitsOf(option),
    when: option.when,
    price: option.price,
    ...displayOf(option),
    values: option.kind === 'choice' || option.kind === 'multi' ? values : undefined,
  } as CatalogueOption;
}

/** What a product offers, as catalogue JSON writes it: nothing retired, and a lone variant on the product itself. */
export function catalogueOffer(
  product: Product,
): Pick<CatalogueProduct, 'stock' | 'backorder' | 'options' | 'variants'> {
  const options = offered(product.options).map(toCatalogueOption);
  const variants = product.variants.map(({ sku, options, price, stock, backorder, weightGrams }) => ({
    sku,
    options,
    price,
    stock,
    backorder: backorder || undefined,
    weightGrams,
  }));
  const lone = variants.find((variant) => Object.keys(variant.options).length === 0);
  return lone ? { stock: lone.stock, backorder: lone.backorder, options } : { options, variants };
}
