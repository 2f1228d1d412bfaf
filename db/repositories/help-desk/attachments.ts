import { sql } from 'drizzle-orm';
import type { Attachment } from '@/domain/help-desk/ticket';
import { isUuid } from '@/domain/shared/ids';
import { db, list, query } from '../../client';
import { isStaff } from '../content/visibility';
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
  const [found] = await query<Attachment & { redrawn: boolean }>(
    db(),
    sql`select id, name, bytes, message_id is null as redrawn from attachments where id = ${id} and (
      exists (select from ticket_messages m join tickets on tickets.id = ticket_id where m.id = message_id and (${isStaff(userId)} or ${isOwnTicket(userId)}))
      or exists (select from timeline_images join timeline_entries entry on entry.id = entry_id where attachment_id = ${id} and ${maySeeEntry(userId)}))`,
  );
  return found;
}

/** Returns the ids that have no row in `attachments`. */
export async function findUnrecordedAttachments(ids: string[]): Promise<string[]> {
  const rows = await query<{ id: string }>(
    db(),
    sql`select unnest(${list(ids, 'uuid')}) as id except select id from attachments`,
  );
  return rows.map(({ id }) => id);
}

/** Deletes the rows of attachments whose message or entry has been deleted, and returns their ids. */
export async function pruneAttachments(): Promise<string[]> {
  const deleted = await query<{ id: string }>(
    db(),
    sql`delete from attachments where message_id is null
      and not exists (select from timeline_images where attachment_id = attachments.id) returning id`,
  );
  return deleted.map(({ id }) => id);
}
