import { displayOf, limitsOf } from '../catalogue/option-parts';
import type { PriceRule } from '../catalogue/option-schema';
import {
  currentDefault,
  findOption,
  findValue,
  offered,
  type Product,
  type ProductOption,
  type ProductValue,
  type Variant,
} from '../catalogue/product';
import type { ProductTerms } from '../catalogue/product-terms';
import { formatMoney, type MoneyFormat } from '../money';
import { describeRule } from '../pricing/describe-rule';
import { same } from '../same';
import { STANDARD_CLASS } from '../selling/tax';

/** The stored lines of a product that a change reaches: those with this option and all these values. Empty for all. */
export interface Reach {
  optionId?: number;
  valueIds?: number[];
}

export interface CatalogueChange {
  productId: number;
  summary: string;
  /** Absent when no stored line is any the different for it. */
  reach?: Reach;
  /** Set on those that a summary must not leave out, since they may not have been meant. */
  caution?: 'retirement' | 'idle-price' | 'new-default';
}

type Found = Omit<CatalogueChange, 'productId'>;

function when(changed: unknown, summary: string, reach?: Reach): Found[] {
  return changed ? [{ summary, reach }] : [];
}

function retirement(summary: string, reach: Reach): Found[] {
  return [{ summary, reach, caution: 'retirement' }];
}

function repriced(
  name: string,
  from: PriceRule | undefined,
  to: PriceRule | undefined,
  reach: Reach,
  format: MoneyFormat,
): Found[] {
  const [was, now] = [from, to].map((rule) => describeRule(rule, format) ?? 'no charge');
  return when(
    !same(from, to),
    was === now ? `Changed how ${name} is priced` : `Repriced ${name} from ${was} to ${now}`,
    reach,
  );
}

function valueChanges(
  option: ProductOption,
  before: ProductValue | undefined,
  after: ProductValue,
  format: MoneyFormat,
): Found[] {
  const name = `${option.label}: ${after.label}`;
  const reach = { valueIds: [after.id] };
  if (!before) return when(true, `Added ${name}`);

  const suggestion = findValue(option, after.replacement)?.label;
  if (after.retired) {
    if (!before.retired)
      return retirement(`Retired ${name}${suggestion ? `, suggesting ${suggestion}` : ''}`, reach);
    return when(
      before.replacement !== after.replacement,
      `Now suggests ${suggestion ?? 'nothing'} in place of ${name}`,
    );
  }
  return [
    ...when(before.retired, `Offered ${name} again`, reach),
    ...when(
      before.label !== after.label,
      `Renamed ${option.label}: ${before.label} to ${after.label}`,
      reach,
    ),
    ...repriced(name, before.price, after.price, reach, format),
    ...when(before.leadDays !== after.leadDays, `Changed the days that ${name} adds`),
    ...when(before.swatch !== after.swatch || before.layer !== after.layer, `Changed the look of ${name}`),
  ];
}

function reordered(before: { id: number }[], after: { id: number }[]): boolean {
  const kept = (items: { id: number }[], others: { id: number }[]): number[] =>
    items.map(({ id }) => id).filter((id) => others.some((other) => other.id === id));
  return !same(kept(before, after), kept(after, before));
}

/** A retired default gives way to the value that is suggested for it, and so to that value's price. */
function defaultReplaced(before: ProductOption, after: ProductOption, format: MoneyFormat): Found[] {
  const [was, now] = [before, after].map(currentDefault);
  const value = after.values.find(({ key }) => key === now);
  if (!value || was === now || !same(before.default, after.default)) return [];
  return [
    {
      summary: `${after.label} now starts on ${value.label}, at ${describeRule(value.price, format) ?? 'no charge'}`,
      caution: 'new-default',
    },
  ];
}

function optionChanges(
  before: ProductOption | undefined,
  after: ProductOption,
  format: MoneyFormat,
): Found[] {
  const { label } = after;
  const reach = { optionId: after.id };
  const appliesUnasked = after.required || after.default !== undefined;
  if (!before) return when(true, `Added the option ${label}`, appliesUnasked ? {} : undefined);
  if (after.retired) return before.retired ? [] : retirement(`Retired the option ${label}`, reach);
  return [
    ...when(before.retired, `Offered the option ${label} again`, appliesUnasked ? {} : reach),
    ...when(before.label !== label, `Renamed the option ${before.label} to ${label}`, reach),
    ...repriced(label, before.price, after.price, reach, format),
    ...when(before.leadDays !== after.leadDays, `Changed the days that ${label} adds`),
    ...when(!same(limitsOf(before), limitsOf(after)), `Changed the limits of ${label}`, reach),
    ...when(
      before.required !== after.required,
      `Made ${label} ${after.required ? 'required' : 'optional'}`,
      after.required ? {} : undefined,
    ),
    // A line always has a value for a required option, so a new default for one reaches none.
    ...when(
      !same(before.default, after.default),
      `Changed the default of ${label}`,
      after.required || !appliesUnasked ? undefined : {},
    ),
    ...when(!same(before.when, after.when), `Changed when ${label} is shown`, {}),
    ...when(!same(displayOf(before), displayOf(after)), `Changed how ${label} is presented`),
    ...when(reordered(offered(before.values), offered(after.values)), `Reordered the values of ${label}`),
    ...after.values.flatMap((value) =>
      valueChanges(
        after,
        before.values.find(({ id }) => id === value.id),
        value,
        format,
      ),
    ),
    ...defaultReplaced(before, after, format),
  ];
}

function identify(product: Product, variant: Variant): { name: string; reach: Reach } {
  const values = Object.entries(variant.options).flatMap(([key, value]) => {
    const option = findOption(product, key);
    return (option && findValue(option, value)) ?? [];
  });
  const name =
    values.length > 0 ? `the variant ${values.map(({ label }) => label).join(' / ')}` : 'the product';
  return { name, reach: { valueIds: values.map(({ id }) => id) } };
}

function variantChanges(before: Product, after: Product, format: MoneyFormat): Found[] {
  const retired = before.variants.filter(
    (variant) =>
      Object.keys(variant.options).length > 0 && !after.variants.some(({ id }) => id === variant.id),
  );
  return [
    ...retired
      .map((variant) => identify(before, variant))
      .flatMap(({ name, reach }) => retirement(`Retired ${name}`, reach)),
    ...after.variants.flatMap((variant) => {
      const was = before.variants.find(({ id }) => id === variant.id);
      const { name, reach } = identify(after, variant);
      if (!was)
        return reach.valueIds?.length
          ? when(true, `Added ${name}`, reach)
          : retirement('Stopped using variants', reach);
      const [from, to] = [was.price ?? before.price, variant.price ?? after.price].map((price) =>
        formatMoney(price, format),
      );
      return [
        ...when(was.price !== variant.price, `Repriced ${name} from ${from} to ${to}`, reach),
        ...when(was.salePrice !== variant.salePrice, `Changed the sale price of ${name}`, reach),
        ...when(
          was.stock !== variant.stock,
          `Changed the stock of ${name} from ${was.stock ?? 'untracked'} to ${variant.stock ?? 'untracked'}`,
        ),
        ...when(
          was.sku !== variant.sku || was.backorder !== variant.backorder,
          `Changed the SKU or backordering of ${name}`,
        ),
      ];
    }),
  ];
}

function basePriceChanges(before: Product, after: Product, format: MoneyFormat): Found[] {
  if (before.price === after.price) return [];
  const summary = `Changed the base price from ${formatMoney(before.price, format)} to ${formatMoney(after.price, format)}`;
  if (after.variants.some(({ price }) => price === undefined)) return [{ summary, reach: {} }];
  const pricesOf = ({ variants }: Product): unknown => variants.map(({ id, price }) => [id, price]);
  return [
    {
      summary: `${summary}, though every variant has a price of its own`,
      caution: same(pricesOf(before), pricesOf(after)) ? 'idle-price' : undefined,
    },
  ];
}

function termChanges(before: ProductTerms, after: ProductTerms, format: MoneyFormat): Found[] {
  const amount = (value?: number): string => (value === undefined ? 'none' : formatMoney(value, format));
  return [
    ...when(before.salePrice !== after.salePrice, `Set the sale price to ${amount(after.salePrice)}`, {}),
    ...when(
      before.saleFrom !== after.saleFrom || before.saleUntil !== after.saleUntil,
      'Changed the dates of the sale',
      {},
    ),
    ...when(before.taxClass !== after.taxClass, `Set the tax class to ${after.taxClass ?? STANDARD_CLASS}`),
    ...when(before.leadDays !== after.leadDays, `Set the days to make it to ${after.leadDays ?? 'none'}`),
    ...when(
      before.deliverySurcharge !== after.deliverySurcharge,
      `Set the delivery surcharge to ${amount(after.deliverySurcharge)}`,
    ),
    ...when(
      Boolean(before.freeOnPurpose) !== Boolean(after.freeOnPurpose),
      `Marked it as ${after.freeOnPurpose ? '' : 'no longer '}free on purpose`,
    ),
    ...when(
      before.madeToOrder !== after.madeToOrder,
      after.madeToOrder === undefined
        ? 'Left each line’s options to decide whether it is made to order'
        : `Marked it as ${after.madeToOrder ? 'always' : 'never'} made to order`,
    ),
  ];
}

/** What differs between two states of a product, for the impact preview and the change log. */
export function findCatalogueChanges(
  before: Product,
  after: Product,
  format: MoneyFormat,
): CatalogueChange[] {
  return [
    ...when(before.name !== after.name, `Renamed the product ${before.name} to ${after.name}`, {}),
    ...basePriceChanges(before, after, format),
    ...termChanges(before.terms, after.terms, format),
    ...when(before.sku !== after.sku, `Changed the SKU to ${after.sku ?? 'none'}`),
    ...when(!same(before.picture, after.picture), 'Changed the live picture'),
    ...when(reordered(offered(before.options), offered(after.options)), 'Reordered the options'),
    ...after.options.flatMap((option) =>
      optionChanges(
        before.options.find(({ id }) => id === option.id),
        option,
        format,
      ),
    ),
    ...variantChanges(before, after, format),
  ].map((change) => ({ ...change, productId: after.id }));
}

/** What an edit does, and how far it reaches. Past orders are never among what it touches. */
export interface Impact {
  changes: string[];
  /** About prices that come to zero or less. Absent when there are none. */
  warnings?: string[];
  products: number;
  baskets: number;
  savedOrders: number;
}

/** Whether a change takes something away from what a product offers. */
export function isRetirement({ caution }: CatalogueChange): boolean {
  return caution === 'retirement';
}
