import type { CatalogueOption } from '../customisations/catalogue-option';
import { currentDefault, findOption, findValue, offered, type ProductOption } from '../customisations/option';
import { displayOf, limitsOf } from '../customisations/option-parts';
import type { Condition } from '../customisations/option-schema';
import { hasValues } from '../customisations/setup-of';
import type { Product, Variant } from '../products/product';
import type { CatalogueProduct, CatalogueVariant } from './schema';

/** A condition without its retired values. The stored one keeps them, so that they apply again if they are restored. */
function currentCondition(product: Product, { when }: ProductOption): Condition | undefined {
  const parent = when && findOption(product, when.option);
  return parent && when.in
    ? { ...when, in: when.in.filter((key) => !findValue(parent, key)?.retired) }
    : when;
}

function toCatalogueOption(product: Product, option: ProductOption): CatalogueOption {
  const values = offered(option.values).map(({ key, label, price, prices, leadDays, swatch, layer }) => ({
    key,
    label,
    price,
    prices,
    leadDays,
    swatch,
    layer,
  }));
  const fields = {
    key: option.key,
    label: option.label,
    kind: option.kind,
    required: option.required || undefined,
    default: currentDefault(option),
    unit: option.unit,
    ...limitsOf(option),
    when: currentCondition(product, option),
    price: option.price,
    prices: option.prices,
    leadDays: option.leadDays,
    ...displayOf(option),
    values: hasValues(option.kind) ? values : undefined,
  };
  // The defined fields all belong to this option's kind, because no others were stored.
  const defined: [string, unknown][] = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined) as CatalogueOption;
}

function toCatalogueVariant({
  sku,
  options,
  price,
  salePrice,
  prices,
  stock,
  backorder,
  weightGrams,
}: Variant): CatalogueVariant {
  return { sku, options, price, salePrice, prices, stock, backorder: backorder || undefined, weightGrams };
}

/**
 * What a product offers, in catalogue JSON. Retired parts are left out, and a single variant's stock goes on the
 * product.
 */
export function catalogueOffer(
  product: Product,
): Pick<CatalogueProduct, 'stock' | 'backorder' | 'options' | 'variants'> {
  const options = offered(product.options).map((option) => toCatalogueOption(product, option));
  const variants = product.variants.map(toCatalogueVariant);
  const lone = variants.find((variant) => Object.keys(variant.options).length === 0);
  return lone ? { stock: lone.stock, backorder: lone.backorder, options } : { options, variants };
}

/** Every option and variant of a product, retired or not. An option on offer lists its retired values too. */
export function catalogueArchive(product: Product): {
  options: CatalogueOption[];
  variants: CatalogueVariant[];
} {
  const options = product.options.map((option) =>
    toCatalogueOption(
      product,
      option.retired
        ? option
        : { ...option, values: option.values.map((value) => ({ ...value, retired: false })) },
    ),
  );
  return { options, variants: product.variants.map(toCatalogueVariant) };
}
