import type { PartialAddress } from '../addresses/address';
import { goodsOf } from '../basket/goods';
import type { Quote, Terms } from '../basket/quote';
import type { Review, ReviewedLine } from '../basket/review';
import type { Context } from '../customisations/kind';
import { unitOf } from '../customisations/kinds/measure';
import { chosen } from '../customisations/selections';
import type { Parcel, ParcelLine } from '../delivery/calculator';
import type { Purchase } from '../payments/method';
import { unitPrice } from '../pricing/price-rules';
import { sumOf } from '../shared/money';
import { micrometres } from '../shared/units';
import type { TaxedItem, TaxedSale } from '../tax/calculator';

/** What a shopper has chosen at checkout that a plug-in's answer may depend on. */
export interface CheckoutChoice {
  to: PartialAddress;
  method?: string;
  vatNumber?: string;
}

/** Everything from which the questions to plug-ins are made. */
export interface Asked {
  review: Review;
  terms: Terms;
  choice: CheckoutChoice;
  context: Context;
}

/** A plug-in is told where an order goes, and not who it is for. */
function placeOf({ country, region, postcode, city, line1, line2 }: PartialAddress): PartialAddress {
  const parts = Object.entries({ region, postcode, city, line1, line2 }).filter(([, part]) => part);
  return { country, ...Object.fromEntries(parts) };
}

function describeLine({ line, product, today }: ReviewedLine): Pick<ParcelLine, 'name' | 'sku' | 'quantity'> {
  return {
    name: product.sourceName ?? product.name,
    sku: today.variant?.sku ?? product.sku ?? null,
    quantity: line.quantity,
  };
}

function millimetresOf({ product, today }: ReviewedLine): ParcelLine['millimetres'] {
  return Object.fromEntries(
    product.options.flatMap((option) => {
      const value = today.selections[option.key];
      return option.kind === 'measure' && typeof value === 'number'
        ? [[option.key, Math.round(value * micrometres[unitOf(option)]) / 1_000]]
        : [];
    }),
  );
}

function totalInShopCurrency({ line, today, total }: ReviewedLine): number {
  if (today.shopBasePrice === undefined) return total;
  const parts = today.customisations.map(({ shopPrice }) => ({ price: shopPrice }));
  return unitPrice(today.shopBasePrice, parts) * line.quantity;
}

/** The parcel is always in the shop's currency, because a calculator's settings are. Its answer is converted. */
export function parcelOf({ review, terms, choice, context }: Asked): Parcel {
  const goods = goodsOf(review);
  const lines = review.lines.flatMap((line, index): ParcelLine[] =>
    line.product.delivered
      ? [
          {
            ...describeLine(line),
            product: line.product.path,
            amount: totalInShopCurrency(line),
            weightGrams: goods[index]?.weightGrams ?? 0,
            options: chosen(line.today.selections),
            millimetres: millimetresOf(line),
          },
        ]
      : [],
  );
  return {
    lines,
    weightGrams: sumOf(lines, ({ weightGrams }) => weightGrams),
    currency: context.priceList?.shopCurrency ?? context.currency,
    from: placeOf(terms.home),
    to: placeOf(choice.to),
  };
}

export function taxedSaleOf({ review, terms, choice, context }: Asked, quote: Quote): TaxedSale {
  const { method, charges } = quote;
  const goods = goodsOf(review);
  const items = review.lines.map((line, index): TaxedItem => ({
    kind: 'line',
    ...describeLine(line),
    taxClass: goods[index]?.taxClass ?? '',
    amount: line.total - (charges.lines[index]?.discount ?? 0),
  }));
  if (method && method.kind !== 'none' && !method.taxFollowsGoods) {
    const { name, taxClass, price: amount } = method;
    items.push({ kind: 'delivery', name, sku: null, quantity: 1, taxClass, amount });
  }
  return {
    items,
    currency: context.currency,
    pricesIncludeTax: terms.pricesIncludeTax,
    from: placeOf(terms.home),
    to: placeOf(quote.taxedAt),
    vatNumber: choice.vatNumber || undefined,
  };
}

export function purchaseOf({ choice, context }: Asked, { total, method }: Quote): Purchase {
  return { total, currency: context.currency, deliveryKind: method?.kind ?? 'post', to: placeOf(choice.to) };
}

/** Two checkouts with the same text here would put the same questions, so the answers to one hold for the other. */
export function questionsOf(asked: Asked, quote: Quote): string {
  const { terms, choice } = asked;
  const methods = terms.zones.flatMap((zone) => zone.methods.filter(({ kind }) => kind === 'plugin'));
  return JSON.stringify([
    [terms.taxCalculator, methods, choice.method],
    parcelOf(asked),
    taxedSaleOf(asked, quote),
    purchaseOf(asked, quote),
  ]);
}
