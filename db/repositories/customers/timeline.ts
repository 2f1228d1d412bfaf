import { sql, type SQL } from 'drizzle-orm';
import { keyOf, readKey, type Entry, type Timeline } from '@/domain/customers/timeline';
import type { Attachment } from '@/domain/help-desk/ticket';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, query } from '../../client';
import { attachments } from '../../schema/help-desk';
import { timelineImages, timelineLinks, timelineNotes } from '../../schema/timeline';
import { transact } from '../../transaction';
import { holds } from '../access/holds';
import { organisationIdsOf, personIdOf } from '../accounts/membership';
import { withMembers } from './find-customers';

/** Whether members may see a row of `timeline_entries`, named `entry`. */
function isForMember(userId: number): SQL {
  return sql`(not entry.staff_only and entry.entity_id in ${organisationIdsOf(userId)})`;
}

/** The one rule for who may see an entry. One that shows an order, a review or a ticket needs the permission for that too. */
export function maySeeEntry(userId: number): SQL {
  return sql`(${isForMember(userId)} or (${holds(userId, 'customers:read')} and case entry.type
    when 'order' then ${holds(userId, 'orders:read')}
    when 'review' then ${holds(userId, 'comments:read')}
    when 'ticket' then ${holds(userId, 'tickets:read')} else true end))`;
}

function entityJson(id: SQL): SQL {
  return sql`(select json_build_object('id', id, 'kind', kind, 'name', name) from entities where id = ${id})`;
}

const contentJson = sql`case entry.type
  when 'order' then (select json_build_object('number', number, 'total', total, 'currency', currency) from orders where id = event.order_id)
  when 'review' then (select json_build_object('name', v.name, 'stars', stars, 'body', comments.body) from comments
    join content c on c.id = comments.content_id join content_versions v on v.id = c.current_version_id where comments.id = event.comment_id)
  when 'ticket' then (select json_build_object('ticketId', id, 'subject', subject) from tickets where id = event.ticket_id)
  else (select json_strip_nulls(json_build_object('body', body, 'attachmentId', attachment_id, 'url', url)) from timeline_notes
    left join timeline_images using (entry_id) left join timeline_links using (entry_id) where entry_id = entry.id) end`;

interface Page {
  /** The `older` key from the previous page. */
  before?: string;
  size?: number;
}

async function load(userId: number, where: SQL, { before = '', size = 20 }: Page): Promise<Timeline> {
  const key = readKey(before);
  const older = key
    ? sql`(created_at, entry.id) < (${key.createdAt.toISOString()}::timestamptz, ${key.id})`
    : sql`true`;
  const rows = await query<{ entry: Entry; content: object }>(
    db(),
    sql`select json_build_object('id', entry.id, 'type', entry.type, 'staffOnly', staff_only, 'createdAt', created_at,
        'poster', ${entityJson(sql`poster_id`)}, 'on', ${entityJson(sql`entry.entity_id`)},
        'isOwn', coalesce(poster_id = ${personIdOf(userId)}, false)) as entry, ${contentJson} as content
      from timeline_entries entry left join events event on event.id = entry.event_id
      where ${where} and ${older} and ${maySeeEntry(userId)}
      order by created_at desc, entry.id desc limit ${size + 1}`,
  );
  const entries = rows
    .slice(0, size)
    .map(({ entry, content }) => ({ ...entry, ...content, createdAt: new Date(entry.createdAt) }));
  const last = entries.at(-1);
  return { entries, older: last && rows.length > size ? keyOf(last) : undefined };
}

export function listRecentActivity(staffId: number, page: Page = {}): Promise<Timeline> {
  return load(staffId, sql`true`, page);
}

/** The timeline as staff see it. An organisation's timeline includes its members' entries. */
export function listCustomerTimeline(staffId: number, entityId: number, page: Page = {}): Promise<Timeline> {
  return load(staffId, sql`entity_id = any(${withMembers(entityId)})`, page);
}

/** The timeline as members see it. A member who is also staff sees no more here. */
export function listMemberTimeline(
  userId: number,
  organisationId: number,
  page: Page = {},
): Promise<Timeline> {
  return load(userId, sql`entity_id = ${organisationId} and ${isForMember(userId)}`, page);
}

export interface Post {
  type: 'note' | 'image' | 'link' | 'video';
  entityId: number;
  staffOnly: boolean;
  body: string;
  url?: string;
  image?: Attachment;
}

/** Staff can post on any timeline, and members on their organisation's. Only staff see a post on a person's timeline. */
export function addEntry(
  userId: number,
  { type, entityId, staffOnly, body, url, image }: Post,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [entry] = await query<{ entryId: number }>(
      tx,
      sql`insert into timeline_entries (type, poster_id, entity_id, staff_only)
        select ${type}, ${personIdOf(userId)}, id, ${staffOnly ? sql`true` : sql`kind = 'person'`} from entities
        where id = ${entityId} and (${holds(userId, 'customers:write')} or id in ${organisationIdsOf(userId)}) returning id as "entryId"`,
    );
    if (!entry) return fail('not-found', message('timeline.youCannotPostThere'));
    await tx.insert(timelineNotes).values({ ...entry, body });
    if (url) await tx.insert(timelineLinks).values({ ...entry, url });
    if (image) {
      await tx.insert(attachments).values(image);
      await tx.insert(timelineImages).values({ ...entry, attachmentId: image.id });
    }
    return ok(undefined);
  });
}

/** Staff can delete any post, and members their own. An entry that shows an event cannot be deleted. */
export async function deleteEntry(userId: number, id: number): Promise<void> {
  await db().execute(sql`delete from timeline_entries entry
    where id = ${id} and exists (select from timeline_notes where entry_id = entry.id)
      and (${holds(userId, 'customers:write')} or (poster_id = ${personIdOf(userId)} and ${isForMember(userId)}))`);
}
