import type { CatalogueOption } from '../customisations/catalogue-option';
import { currentDefault, findOption, findValue, offered, type ProductOption } from '../customisations/option';
import { displayOf, limitsOf } from '../customisations/option-parts';
import type { Condition } from '../customisations/option-schema';
import { hasValues } from '../customisations/setup-of';
import type { Product, Variant } from '../products/product';
import type { CatalogueProduct, CatalogueVariant } from './schema';

/** A stored condition goes on naming retired values, so that offering them again restores it. */
function currentCondition(product: Product, { when }: ProductOption): Condition | undefined {
  const parent = when && findOption(product, when.option);
  return parent && when.in
    ? { ...when, in: when.in.filter((key) => !findValue(parent, key)?.retired) }
    : when;
}

function toCatalogueOption(product: Product, option: ProductOption): CatalogueOption {
  const values = offered(option.values).map(({ key, label, price, leadDays, swatch, layer }) => ({
    key,
    label,
    price,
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
    leadDays: option.leadDays,
    ...displayOf(option),
    values: hasValues(option.kind) ? values : undefined,
  };
  // What is left are the fields of this option's own kind, because only those were stored.
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as CatalogueOption;
}

function toCatalogueVariant({
  sku,
  options,
  price,
  salePrice,
  stock,
  backorder,
  weightGrams,
}: Variant): CatalogueVariant {
  return { sku, options, price, salePrice, stock, backorder: backorder || undefined, weightGrams };
}

/** What a product offers, as catalogue JSON writes it: nothing retired, and a lone variant on the product itself. */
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
