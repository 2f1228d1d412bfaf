import { and, desc, eq, isNotNull, or, sql } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { MediaItem } from '@/domain/media/media';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, query, type Database } from '../../client';
import { definitions } from '../../content-types/registry';
import { hasText } from '../../match-text';
import { content } from '../../schema/content';
import { media, mediaUses } from '../../schema/media';
import { holds } from '../access/holds';
import { isRestricted, isVisible, type Viewer } from '../content/visibility';

export async function insertMedia(item: MediaItem): Promise<void> {
  await db().insert(media).values(item);
}

export async function findMedia(id: string): Promise<MediaItem | undefined> {
  return (await db().select().from(media).where(eq(media.id, id)))[0];
}

export async function listMedia(
  { search = '', picturesOnly = false },
  page: number,
  size: number,
): Promise<Paged<MediaItem>> {
  const where = and(
    or(hasText(media.name, search), hasText(media.alt, search)),
    picturesOnly ? isNotNull(media.width) : undefined,
  );
  const items = await db()
    .select()
    .from(media)
    .where(where)
    .orderBy(desc(media.createdAt))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(media, where), items };
}

/** Where an item is in the library: when it was added, in microseconds, and its id. */
export type MediaPosition = [addedAt: number, id: string];

/** Oldest first, for paging by cursor. */
export async function listMediaAfter(
  after: MediaPosition | undefined,
  limit: number,
  search = '',
): Promise<{ item: MediaItem; addedAt: number }[]> {
  const addedAt = sql`(extract(epoch from ${media.createdAt}) * 1000000)::bigint`;
  return db()
    .select({ item: media, addedAt: sql`${addedAt}`.mapWith(Number) })
    .from(media)
    .where(
      and(
        or(hasText(media.name, search), hasText(media.alt, search)),
        after && sql`(${addedAt}, ${media.id}) > (${after[0]}::bigint, ${after[1]}::uuid)`,
      ),
    )
    .orderBy(media.createdAt, media.id)
    .limit(limit);
}

export async function lockMedia(tx: Database, id: string): Promise<void> {
  await tx.select().from(media).where(eq(media.id, id)).for('no key update');
}

export async function updateAltText(id: string, alt: string): Promise<void> {
  await db().update(media).set({ alt }).where(eq(media.id, id));
}

/** A picture is public unless all the content that uses it is restricted. Then only a viewer of that content may have it. */
export async function pictureAccess(id: string, viewer: Viewer): Promise<'public' | 'private' | 'refused'> {
  const rows = await db()
    .select({
      isPublic: sql<boolean>`coalesce(bool_or(not ${isRestricted()}), true)`,
      viewerMaySee: sql<boolean>`${holds(viewer, 'media:read')} or ${holds(viewer, 'content:read')}
        or (${holds(viewer, 'products:read')} and bool_or(${content.type} in ('product', 'category')))
        or coalesce(bool_or(${isVisible('content', viewer)}), false)`,
    })
    .from(mediaUses)
    .innerJoin(content, eq(content.id, mediaUses.contentId))
    .where(eq(mediaUses.mediaId, id));
  const { isPublic, viewerMaySee } = only(rows);
  if (isPublic) return 'public';
  return viewerMaySee ? 'private' : 'refused';
}

/** Deletes a media item's row, unless any version, draft, option, order or setting refers to it. */
export async function deleteUnusedMedia(id: string): Promise<Result<undefined>> {
  const tables = [
    ...definitions.map(({ table }) => sql`${table}`),
    ...[
      'content_versions',
      'content_drafts',
      'customisations',
      'product_options',
      'product_option_values',
      'order_lines',
      'shop',
    ].map((name) => sql.identifier(name)),
  ];
  const mentions = tables.map(
    (table) => sql`exists (select from ${table} as row where strpos(row::text, ${id}) > 0)`,
  );
  const { used } = only(
    await query<{ used: boolean }>(
      db(),
      sql`select exists (select from media_uses where media_id = ${id}) or ${sql.join(mentions, sql` or `)} as used`,
    ),
  );
  if (used) return fail('conflict', 'That is in use, or in the history of something, so it has to stay.');
  await db().delete(media).where(eq(media.id, id));
  return ok(undefined);
}
