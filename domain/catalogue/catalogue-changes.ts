import { findOption, findValue, offered } from '../customisations/option';
import type { Product, Variant } from '../products/product';
import type { ProductTerms } from '../products/product-terms';
import { formatMoney, type MoneyFormat } from '../shared/money';
import { same } from '../shared/same';
import { STANDARD_CLASS } from '../tax/tax';
import { retirement, when, type CatalogueChange, type Found, type Reach } from './found-change';
import { optionChanges, reordered } from './option-changes';

export type { CatalogueChange, Reach };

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
