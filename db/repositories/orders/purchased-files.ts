import { sql } from 'drizzle-orm';
import type { MediaItem } from '@/domain/media/media';
import { db, query } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { readVersion } from '../content/history';
import { findContent, toItem } from '../content/items';
import { isStaff, isVisible } from '../content/visibility';
import { findMedia } from '../media/media';
import { getShop } from '../settings/settings';
import { isPaid, mayOpenOrder, type OrderAccess } from './find-order';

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
  const [rights] = await query<{ visible: boolean; staff: boolean; bought: number | null }>(
    db(),
    sql`select ${isVisible('content', access.userId)} as visible, ${isStaff(access.userId)} as staff, (
        select max(version_id) from order_lines join orders on orders.id = order_id
        where product_id = content.id and ${isPaid} and ${mayOpenOrder(access)}) as bought
      from content where id = ${contentId}`,
  );
  const id = rights?.bought
    ? (fileId ?? (await fileBought(rights.bought, contentId)))
    : (rights?.staff || (rights?.visible && !price)) && fileId;
  return id ? findMedia(id) : undefined;
}
