import { randomUUID } from 'node:crypto';
import type { SQL } from 'drizzle-orm';
import type { ReviewedLine } from '@/domain/basket/review';
import type { Context } from '@/domain/customisations/kind';
import { labelsInBothLanguages } from '@/domain/orders/buyer-words';
import { isMadeToOrder } from '@/domain/products/made-to-order';
import { drawPicture } from '@/domain/products/picture';
import { insertRows } from '../../rows';
import { orderChoices, orderLines } from '../../schema/orders';
import { toChoiceRow } from '../basket/choice-rows';

interface Copy extends Pick<ReviewedLine, 'line' | 'product' | 'today'> {
  /** Columns to add to the copy, or to override in it. */
  row: Partial<typeof orderLines.$inferInsert>;
}

/** The writes that add lines to an order, with today's labels and prices. */
export function copyLines(orderId: number, lines: Copy[], context: Context): SQL[] {
  const copies = lines.map(({ line, product, today, row }, position) => {
    const variantId = today.variant?.id ?? row.variantId;
    if (!variantId) throw new Error(`A line of ${product.path} reached an order with no variant.`);
    const id = randomUUID();
    return {
      line: {
        id,
        orderId,
        position,
        productId: product.id,
        versionId: product.versionId,
        variantId,
        path: product.path,
        name: product.sourceName ?? product.name,
        buyerName: product.sourceName && product.name,
        sku: today.variant?.sku ?? product.sku,
        quantity: line.quantity,
        basePrice: today.basePrice,
        shopBasePrice: today.shopBasePrice,
        priceList: context.priceList?.key,
        currency: context.priceList?.currency,
        unitPrice: today.unitPrice,
        madeToOrder: isMadeToOrder(product, today.selections),
        picture: drawPicture(product, today.selections, context),
        ...row,
      },
      choices: today.customisations.map((chosen, position) => ({
        ...toChoiceRow(chosen, product),
        ...labelsInBothLanguages(chosen, product),
        lineId: id,
        position,
      })),
    };
  });
  const choices = copies.flatMap((copy) => copy.choices);
  return [
    insertRows(
      orderLines,
      copies.map(({ line }) => line),
    ),
    ...(choices.length > 0 ? [insertRows(orderChoices, choices)] : []),
  ];
}
