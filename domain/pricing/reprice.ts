import type { PriceRule } from '../customisations/option-schema';
import type { Repricer } from '../price-lists/currency-changes';
import type { PriceRecord } from '../products/price-record';
import type { ProductTerms } from '../products/product-terms';

// These rewrite the amounts that a product stores, when the shop changes its own currency.

/** Reprices the named fields of something, and leaves alone any that is null or absent. */
export function repriceFields<Item extends object>(item: Item, names: (keyof Item)[], by: Repricer): Item {
  const amounts = names.flatMap((name) => {
    const amount = item[name];
    return typeof amount === 'number' ? [[name, by.price(amount)]] : [];
  });
  return { ...item, ...Object.fromEntries(amounts) };
}

export function repriceRule(rule: PriceRule, by: Repricer): PriceRule {
  if (typeof rule === 'number') return by.price(rule);
  if ('percent' in rule) return rule;
  if ('per' in rule) return { ...rule, rate: by.perUnit(rule.rate) };
  if ('perCharacter' in rule) return { perCharacter: by.perUnit(rule.perCharacter) };
  const prices = rule.grid.prices.map((row) => row.map((price) => by.price(price)));
  return { grid: { ...rule.grid, prices } };
}

export function repriceTerms(terms: ProductTerms, by: Repricer): ProductTerms {
  return repriceFields(terms, ['salePrice', 'deliverySurcharge'], by);
}

/** `listKeys` names the price lists whose hand-set prices are in the shop's own currency. */
export function repriceRecord({ since, prices }: PriceRecord, by: Repricer, listKeys: string[]): PriceRecord {
  const handSet = Object.entries(prices.handSet ?? {}).map(([key, parts]) => [
    key,
    listKeys.includes(key) ? repriceFields(parts, Object.keys(parts), by) : parts,
  ]);
  const rules = Object.entries(prices.rules).map(([key, rule]) => [key, repriceRule(rule, by)]);
  return {
    since,
    prices: {
      price: by.price(prices.price),
      terms: repriceTerms(prices.terms, by),
      variants: prices.variants.map((variant) => repriceFields(variant, ['price', 'salePrice'], by)),
      rules: Object.fromEntries(rules),
      ...(prices.handSet && { handSet: Object.fromEntries(handSet) }),
    },
  };
}
