import { and, eq, inArray, isNull, notInArray, or, sql } from 'drizzle-orm';
import type { Attachment } from '@/domain/help-desk/ticket';
import { isUuid } from '@/domain/shared/ids';
import { db } from '../../client';
import { attachments } from '../../schema/help-desk';
import { timelineImages } from '../../schema/timeline';
import { holds } from '../access/holds';
import { maySeeEntry } from '../customers/timeline';
import { isOwnTicket } from './find-tickets';

/**
 * Finds an attachment, if this user may see its message or timeline entry. Only a timeline picture has been re-
 * encoded, so only that is safe to show inline.
 */
export async function findAttachment(
  id: string,
  userId: number,
): Promise<(Attachment & { redrawn: boolean }) | undefined> {
  if (!isUuid(id)) return undefined;
  const onTicket = sql`exists (select from ticket_messages m join tickets on tickets.id = ticket_id
    where m.id = message_id and (${holds(userId, 'tickets:read')} or ${isOwnTicket(userId)}))`;
  const onTimeline = sql`exists (select from timeline_images join timeline_entries entry on entry.id = entry_id
    where attachment_id = ${id} and ${maySeeEntry(userId)})`;
  const [row] = await db()
    .select()
    .from(attachments)
    .where(and(eq(attachments.id, id), or(onTicket, onTimeline)));
  return row && { id, name: row.name, bytes: row.bytes, redrawn: row.messageId === null };
}

/** Returns the ids that have no row in `attachments`. */
export async function findUnrecordedAttachments(ids: string[]): Promise<string[]> {
  const recorded = await db()
    .select({ id: attachments.id })
    .from(attachments)
    .where(inArray(attachments.id, ids));
  return ids.filter((id) => !recorded.some((row) => row.id === id));
}

/** Deletes the rows of attachments whose message or entry has been deleted, and returns their ids. */
export async function pruneAttachments(): Promise<string[]> {
  const onTimeline = db().select({ id: timelineImages.attachmentId }).from(timelineImages);
  const deleted = await db()
    .delete(attachments)
    .where(and(isNull(attachments.messageId), notInArray(attachments.id, onTimeline)))
    .returning({ id: attachments.id });
  return deleted.map(({ id }) => id);
}
