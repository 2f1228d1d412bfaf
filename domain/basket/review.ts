import type { Product, Variant } from '../products/product';
import { sellable } from '../products/variants';
import { sumOf } from '../shared/money';
import { message, type Phrase } from '../shared/phrase';
import { activeLines, productOf, type Basket, type Line } from './basket';
import { findDrift, lineToday, type Change, type Today } from './drift';

export interface ReviewedLine {
  line: Line;
  product: Product;
  today: Today;
  total: number;
  changes: Change[];
}

export interface Review {
  lines: ReviewedLine[];
  subtotal: number;
}

/** How many of each variant the lines ask for, by variant id. Stock counts across lines. */
export function quantitiesByVariant(lines: Pick<ReviewedLine, 'line' | 'today'>[]): Map<number, number> {
  const wanted = new Map<number, number>();
  for (const { line, today } of lines) {
    if (today.variant) wanted.set(today.variant.id, (wanted.get(today.variant.id) ?? 0) + line.quantity);
  }
  return wanted;
}

function describeShortage({ name: product }: Product, variant: Variant, asked: number): Phrase {
  const left = sellable(variant);
  const isVersion = Object.keys(variant.options).length > 0;
  return left === 0
    ? message(isVersion ? 'drift.versionOutOfStock' : 'drift.outOfStock', { product })
    : message(isVersion ? 'drift.tooFewOfVersion' : 'drift.tooFew', { product, left, asked });
}

function findShortage(product: Product, { variant }: Today, wanted: Map<number, number>): Change[] {
  const asked = (variant && wanted.get(variant.id)) ?? 0;
  if (!variant || !product.available || asked <= sellable(variant)) return [];
  return [{ code: 'out-of-stock', blocking: true, message: describeShortage(product, variant, asked) }];
}

/** Prices every line at today's prices, and lists what has changed since the shopper last saw it. */
export function reviewBasket(basket: Basket): Review {
  const priced = activeLines(basket).map((line) => {
    const product = productOf(basket, line);
    return { line, product, today: lineToday(line, product, basket.context) };
  });
  const wanted = quantitiesByVariant(priced);
  const lines = priced.map(({ line, product, today }) => ({
    line,
    product,
    today,
    total: today.unitPrice * line.quantity,
    changes: [...findShortage(product, today, wanted), ...findDrift(line, product, today, basket.context)],
  }));
  return { lines, subtotal: sumOf(lines, ({ total }) => total) };
}

export function allChanges({ lines }: Review): Change[] {
  return lines.flatMap(({ changes }) => changes);
}

export function isBlocked(review: Review): boolean {
  return allChanges(review).some(({ blocking }) => blocking);
}
