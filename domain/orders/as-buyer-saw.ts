import type { Order, OrderLine } from './order';

/** One of the owner's words on an order, as its buyer read it. */
export function buyersWord({ buyerWords }: Pick<Order, 'buyerWords'>, word: string): string {
  return buyerWords && Object.hasOwn(buyerWords, word) ? (buyerWords[word] ?? word) : word;
}

export function lineAsBuyerSaw(order: Order, line: OrderLine): OrderLine {
  return {
    ...line,
    ...line.buyerText,
    untaxedReason: line.untaxedReason && buyersWord(order, line.untaxedReason),
    earlier: line.earlier.map((earlier) => lineAsBuyerSaw(order, earlier)),
  };
}

/**
 * An order in the words that its buyer read, for their page, mail and invoices. The taxes on its lines keep their names,
 * because a credit finds its invoice's rows by them.
 */
export function asBuyerSaw(order: Order): Order {
  if (!order.buyerWords && !order.lines.some(({ buyerText }) => buyerText)) return order;
  const say = (word: string): string => buyersWord(order, word);
  return {
    ...order,
    lines: order.lines.map((line) => lineAsBuyerSaw(order, line)),
    deliveryName: say(order.deliveryName),
    deliveryNote: say(order.deliveryNote),
    deliveryUntaxedReason: order.deliveryUntaxedReason && say(order.deliveryUntaxedReason),
    taxName: say(order.taxName),
    taxes: order.taxes.map((band) => ({
      ...band,
      taxComponents: band.taxComponents?.map((each) => ({ ...each, name: say(each.name) })),
    })),
  };
}
