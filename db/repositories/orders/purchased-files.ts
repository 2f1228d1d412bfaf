import { and, eq, inArray, max, or, sql } from 'drizzle-orm';
import type { MediaItem } from '@/domain/media/media';
import { isRefunded } from '@/domain/orders/credit-lines';
import { db } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { content } from '../../schema/content';
import { orderLines } from '../../schema/orders';
import { holds } from '../access/holds';
import { readVersion } from '../content/history';
import { findContent, toItem } from '../content/items';
import { isVisible } from '../content/visibility';
import { findMedia } from '../media/media';
import { getShop } from '../settings/settings';
import { isPaid, mayOpenOrder, type OrderAccess } from './find-order';
import { loadOrders } from './load-orders';

/** The ids of the lines on which someone has paid for a piece of content, and has not been refunded. */
async function findPaidLineIds(contentId: number, access: OrderAccess): Promise<string[]> {
  const hasContent = sql`exists (select from order_lines where order_id = orders.id and product_id = ${contentId})`;
  const orders = await loadOrders(db(), sql`where ${isPaid} and ${mayOpenOrder(access)} and ${hasContent}`);
  return orders.flatMap((order) =>
    order.lines
      .filter((line) => line.contentId === contentId && !isRefunded(order, line))
      .map(({ id }) => id),
  );
}

async function fileBought(versionId: number, contentId: number): Promise<string | undefined> {
  const version = await readVersion(db(), contentId, versionId);
  return version && definitionOf(version.type).facts?.(version.values, await getShop()).fileId;
}

/**
 * The file of a piece of content: for anyone who can see it when it is free, and otherwise for staff and for those who
 * have paid. A buyer gets the latest file, or the one they bought if there no longer is one.
 */
export async function findFile(contentId: number, access: OrderAccess): Promise<MediaItem | undefined> {
  const row = await findContent(db(), contentId);
  if (!row) return undefined;
  const { fileId, price } = toItem(row, await getShop()).facts;
  const [purchase] = await db()
    .select({ versionId: max(orderLines.versionId) })
    .from(orderLines)
    .where(inArray(orderLines.id, await findPaidLineIds(contentId, access)));
  if (purchase?.versionId) {
    const id = fileId ?? (await fileBought(purchase.versionId, contentId));
    return id ? findMedia(id) : undefined;
  }

  const permitted = or(
    holds(access.userId, 'content:read'),
    price ? undefined : isVisible('content', access.userId),
  );
  const mayOpen = await db().$count(content, and(eq(content.id, contentId), permitted));
  return mayOpen && fileId ? findMedia(fileId) : undefined;
}
