import { eq, sql } from 'drizzle-orm';
import { productOf, withLine, type Basket } from '@/domain/basket/basket';
import { basketInPriceList } from '@/domain/basket/basket-in-price-list';
import { describe, type Described } from '@/domain/customisations/customisation';
import type { OptionInput } from '@/domain/customisations/selections';
import {
  amendLine,
  canReprice,
  describeAmendment,
  describePriceChange,
  recharge,
  reschedule,
  whyUnamendable,
} from '@/domain/orders/amend';
import { lineAsBuyerSaw } from '@/domain/orders/as-buyer-saw';
import { inBuyersWords } from '@/domain/orders/buyer-words';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order, OrderLine } from '@/domain/orders/order';
import { amendedMail } from '@/domain/orders/order-mail';
import { conversionForOrder } from '@/domain/orders/order-price-list';
import { translateProduct } from '@/domain/products/translate-product';
import { message, type Phrase } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { addTaxed, negated } from '@/domain/tax/components';
import { sumCharges } from '@/domain/tax/totals';
import { english } from '@/domain/words/english';
import { db, only, type Database } from '../../client';
import { together } from '../../rows';
import { orderLines, orders } from '../../schema/orders';
import { queueMail } from '../mail/outbox';
import { loadPriceLists } from '../price-lists/load-price-lists';
import { getShop } from '../settings/settings';
import { changeAsStaff, addToHistory, type Staff } from './change-order';
import { confirmPaid } from './confirm-paid';
import { copyLines } from './copy-lines';
import { issueInvoice } from './invoices';
import { loadOrder } from './load-orders';
import { loadOrderLines } from './order-lines';
import { swapStock } from './stock';

/**
 * Loads an order's lines as they were bought, for a member of staff to correct, with today's products at the order's own
 * rate. Staff may use a picture that they have uploaded themselves.
 */
export async function loadForAmending(
  order: Order,
  userId: number | undefined,
  database: Database = db(),
): Promise<Result<Basket>> {
  const theirUploads = sql`select id from uploads where basket_id = (select id from baskets where user_id = ${userId ?? 0} and name is null)`;
  const stored = await loadOrderLines(database, sql`orders.id = ${order.id}`, userId, theirUploads);
  const isInOwnPrices = !order.priceList && order.currency === stored.context.currency;
  const list = isInOwnPrices
    ? ok(undefined)
    : conversionForOrder(order, await getShop(database), await loadPriceLists(database));
  if (!list.ok) return list;
  // The lines are kept apart, so that they are not restated at today's prices.
  const lines = stored.lines.map(({ seenIn: _seenIn, ...line }) => line);
  return ok({ ...basketInPriceList({ ...stored, lines: [] }, list.value), lines });
}

interface Correction {
  lineId: string;
  options: OptionInput;
  /** Makes the correction without charging or refunding for it. */
  keepPrice: boolean;
}

function describeCorrection({ name, description }: OrderLine, now: Described[]): Phrase {
  return message('correction.lineChanged', { name, changes: describeAmendment(description, now) });
}

/** Adds the corrected line as a new row, and keeps the original. A paid order's difference is invoiced or credited. */
export function amendOrder(staff: Staff, { lineId, options, keepPrice }: Correction): Promise<Result<Order>> {
  return changeAsStaff(staff, async (tx, order) => {
    const fault = whyUnamendable(order);
    if (fault) return fail('conflict', fault);
    const loaded = await loadForAmending(order, staff.userId, tx);
    if (!loaded.ok) return loaded;
    const basket = loaded.value;
    const [bought, was] = [
      basket.lines.find(({ id }) => id === lineId),
      order.lines.find(({ id }) => id === lineId),
    ];
    if (!bought || !was) return fail('not-found', 'This order has no such line.');

    const product = productOf(basket, bought);
    const amended = amendLine(bought, product, options, basket.context, was);
    if (!amended.ok) return amended;
    const { line, today } = amended.value;
    if (!keepPrice && was.unitPrice + amended.value.difference < 0)
      return fail(
        'invalid',
        'That would take the line below zero at the price it was bought for. Keep its price instead.',
      );
    const now = recharge(was, keepPrice ? 0 : amended.value.difference, order);
    const difference = addTaxed(now, negated(was));
    if (difference.gross !== 0 && !canReprice(order))
      return fail('conflict', 'Part of this order has been refunded, so a correction must keep its price.');

    const { position, versionId, path, name, buyerName, sku, variantId } = only(
      await tx.select().from(orderLines).where(eq(orderLines.id, lineId)),
    );
    if (!variantId) return fail('conflict', 'A line from an earlier shop cannot be corrected.');
    const newVariantId = today.variant?.id ?? variantId;
    if (!(await swapStock(tx, variantId, newVariantId, was.quantity)))
      return fail('out-of-stock', 'There is too little stock of that version.');
    const { unitPrice, discount, taxPercent, tax, taxComponents, homeTaxPercent } = now;
    const row = {
      replacesId: lineId,
      position,
      versionId,
      path,
      name,
      buyerName,
      variantId: newVariantId,
      unitPrice,
      discount,
      taxPercent,
      tax,
      taxComponents,
      homeTaxPercent,
      untaxedReason: was.untaxedReason,
      ...(newVariantId === variantId && { sku }),
    };
    const kept = {
      ...today,
      basePrice: line.basePrice,
      shopBasePrice: line.shopBasePrice,
      customisations: line.customisations,
    };
    const translated = translateProduct(
      product,
      order.language === order.languages[0] ? undefined : order.language,
    );
    await tx.execute(
      together(copyLines(order.id, [{ line, product: translated, today: kept, row }], basket.context)),
    );
    const totals = sumCharges(
      { ...order.charges, lines: order.lines.map((each) => (each === was ? now : each)) },
      order.pricesIncludeTax,
    );
    await tx
      .update(orders)
      .set({
        subtotal: totals.subtotal,
        discount: totals.discount,
        tax: totals.tax,
        total: totals.total,
        ...reschedule(order, basket, withLine(basket, line)),
      })
      .where(eq(orders.id, order.id));

    const price = describePriceChange(difference.gross, order.currency);
    const withPrice = (correction: Phrase): Phrase => message('correction.withPrice', { correction, price });
    const forStaff = describeCorrection(was, describe(product.options, line.customisations));
    const seen = lineAsBuyerSaw(order, was);
    const text = describeCorrection(
      seen,
      describe(product.options, inBuyersWords(line.customisations, translated)),
    );
    if (order.invoices.length > 0 && difference.gross !== 0)
      await issueInvoice(tx, order, [
        { text, ...difference, untaxedReason: seen.untaxedReason ?? undefined },
      ]);
    await addToHistory(tx, order, english(order).say(withPrice(forStaff)), staff);
    const after = await loadOrder(tx, order.id);
    await queueMail(tx, amendedMail(after, withPrice(text)));
    if (after.status === 'awaiting-payment' && ledgerOf(after).balance <= 0) await confirmPaid(tx, after);
    return undefined;
  });
}
