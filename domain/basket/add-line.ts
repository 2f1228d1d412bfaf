import { hiddenNotices, issueMessages, unknownOptions, type OptionInput } from '../customisations/selections';
import { message } from '../shared/phrase';
import { fail, invalid, type Result } from '../shared/result';
import { basePricesOf, withLine, type Basket, type Edited, type Line } from './basket';
import { checkGrowth, isQuantity, QUANTITY_RULE } from './check-growth';
import { lineToday } from './drift';
import { findEqualLine, joinLines } from './line-identity';

export interface NewLine {
  /** The product's path. */
  product: string;
  quantity: number;
  options: OptionInput;
}

export function nextPosition(basket: Basket): number {
  return Math.max(0, ...basket.lines.map(({ position }) => position)) + 1;
}

/** Adds a product, which must be among the basket's `products`. If an equal line exists, its quantity grows instead. */
export function addLine(
  basket: Basket,
  { product: path, quantity, options }: NewLine,
  id: string,
): Result<Edited> {
  const product = basket.products.find((candidate) => candidate.path === path);
  if (!product?.available) return fail('not-found', message('basketEdits.notForSale'), 'product');

  const blank: Line = {
    id,
    productId: product.id,
    position: nextPosition(basket),
    quantity,
    removed: false,
    name: product.name,
    basePrice: product.price,
    customisations: [],
  };
  const today = lineToday(blank, product, basket.context, options);
  const { issues, selections, customisations } = today;
  const errors = issueMessages({ ...unknownOptions(product, options), ...issues });
  if (!isQuantity(quantity)) errors.quantity = QUANTITY_RULE;
  if (Object.keys(errors).length > 0) return invalid(errors);

  const line = { ...blank, ...basePricesOf(today), customisations };
  const equalLine = findEqualLine(basket, line);
  return checkGrowth(basket, {
    basket: equalLine ? joinLines(basket, equalLine, line) : withLine(basket, line),
    notices: hiddenNotices(product, options, selections),
  });
}
