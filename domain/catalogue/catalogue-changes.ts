import { findOption, findValue, offered } from '../customisations/option';
import type { Product, Variant } from '../products/product';
import type { ProductTerms } from '../products/product-terms';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { same } from '../shared/same';
import { STANDARD_CLASS } from '../tax/tax';
import { retirement, changeIf, type CatalogueChange, type FoundChange, type Reach } from './found-change';
import { handSetChanges } from './hand-set-prices';
import { optionChanges, isReordered } from './option-changes';

export type { CatalogueChange, Reach };

function describeVariant(product: Product, variant: Variant): { name: string; reach: Reach } {
  const values = Object.entries(variant.options).flatMap(([key, value]) => {
    const option = findOption(product, key);
    return (option && findValue(option, value)) ?? [];
  });
  const name =
    values.length > 0 ? `the variant ${values.map(({ label }) => label).join(' / ')}` : 'the product';
  return { name, reach: { valueIds: values.map(({ id }) => id) } };
}

function variantChanges(before: Product, after: Product, format: MoneyFormat): FoundChange[] {
  const retired = before.variants.filter(
    (variant) =>
      Object.keys(variant.options).length > 0 && !after.variants.some(({ id }) => id === variant.id),
  );
  return [
    ...retired
      .map((variant) => describeVariant(before, variant))
      .flatMap(({ name, reach }) => retirement(`Retired ${name}`, reach)),
    ...after.variants.flatMap((variant) => {
      const was = before.variants.find(({ id }) => id === variant.id);
      const { name, reach } = describeVariant(after, variant);
      if (!was)
        return reach.valueIds?.length
          ? changeIf(true, `Added ${name}`, reach)
          : retirement('Stopped using variants', reach);
      const [from, to] = [was.price ?? before.price, variant.price ?? after.price].map((price) =>
        formatMoney(price, format),
      );
      return [
        ...changeIf(was.price !== variant.price, `Repriced ${name} from ${from} to ${to}`, reach),
        ...handSetChanges(name, was.prices, variant.prices, reach),
        ...changeIf(was.salePrice !== variant.salePrice, `Changed the sale price of ${name}`, reach),
        ...changeIf(
          was.stock !== variant.stock,
          `Changed the stock of ${name} from ${was.stock ?? 'untracked'} to ${variant.stock ?? 'untracked'}`,
        ),
        ...changeIf(
          was.sku !== variant.sku || was.backorder !== variant.backorder,
          `Changed the SKU or backordering of ${name}`,
        ),
      ];
    }),
  ];
}

function basePriceChanges(before: Product, after: Product, format: MoneyFormat): FoundChange[] {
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

function describeMadeToOrder(madeToOrder: boolean | undefined): string {
  if (madeToOrder === undefined) return 'Left each line’s options to decide whether it is made to order';
  return `Marked it as ${madeToOrder ? 'always' : 'never'} made to order`;
}

function termChanges(before: ProductTerms, after: ProductTerms, format: MoneyFormat): FoundChange[] {
  const amount = (value?: number): string => (value === undefined ? 'none' : formatMoney(value, format));
  return [
    ...changeIf(before.salePrice !== after.salePrice, `Set the sale price to ${amount(after.salePrice)}`, {}),
    ...changeIf(
      before.saleFrom !== after.saleFrom || before.saleUntil !== after.saleUntil,
      'Changed the dates of the sale',
      {},
    ),
    ...changeIf(
      before.taxClass !== after.taxClass,
      `Set the tax class to ${after.taxClass ?? STANDARD_CLASS}`,
    ),
    ...changeIf(before.leadDays !== after.leadDays, `Set the days to make it to ${after.leadDays ?? 'none'}`),
    ...changeIf(
      before.deliverySurcharge !== after.deliverySurcharge,
      `Set the delivery surcharge to ${amount(after.deliverySurcharge)}`,
    ),
    ...changeIf(
      Boolean(before.freeOnPurpose) !== Boolean(after.freeOnPurpose),
      `Marked it as ${after.freeOnPurpose ? '' : 'no longer '}free on purpose`,
    ),
    ...changeIf(before.madeToOrder !== after.madeToOrder, describeMadeToOrder(after.madeToOrder)),
  ];
}

/** What differs between two states of a product, for the impact preview and the change log. */
export function findCatalogueChanges(
  before: Product,
  after: Product,
  format: MoneyFormat,
): CatalogueChange[] {
  return [
    ...changeIf(before.name !== after.name, `Renamed the product ${before.name} to ${after.name}`, {}),
    ...basePriceChanges(before, after, format),
    ...handSetChanges('the product', before.prices, after.prices),
    ...termChanges(before.terms, after.terms, format),
    ...changeIf(before.sku !== after.sku, `Changed the SKU to ${after.sku ?? 'none'}`),
    ...changeIf(!same(before.picture, after.picture), 'Changed the live picture'),
    ...changeIf(isReordered(offered(before.options), offered(after.options)), 'Reordered the options'),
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

/** What an edit changes, and how many products, baskets and saved orders it affects. Past orders are never affected. */
export interface Impact {
  changes: string[];
  /** Warnings about prices that come to zero or less. Absent when there are none. */
  warnings?: string[];
  products: number;
  baskets: number;
  savedOrders: number;
}

/** Whether a change takes something away from what a product offers. */
export function isRetirement({ caution }: CatalogueChange): boolean {
  return caution === 'retirement';
}
