import { desc, eq, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Paged } from '@/domain/content/item';
import type { BanKind } from '@/domain/customers/bans';
import { db, json, query } from '../../client';
import { hasText } from '../../match-text';
import { bans } from '../../schema/customers';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';

export type Ban = typeof bans.$inferSelect;

export async function listBans(q: string, page: number, size: number): Promise<Paged<Ban>> {
  const matches = sql`${hasText(sql`value`, q)} or ${hasText(sql`reason`, q)}`;
  const items = await db()
    .select()
    .from(bans)
    .where(matches)
    .orderBy(desc(bans.id))
    .limit(size)
    .offset((page - 1) * size);
  return { items, total: await db().$count(bans, matches) };
}

export function saveBan(ban: Pick<Ban, 'kind' | 'value' | 'reason'>, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    await tx
      .insert(bans)
      .values(ban)
      .onConflictDoUpdate({ target: [bans.kind, bans.value], set: { reason: ban.reason } });
    await logChange(tx, author, 'settings', `Added a ban by ${ban.kind}`);
  });
}

export function liftBan(id: number, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [ban] = await tx.delete(bans).where(eq(bans.id, id)).returning();
    if (ban) await logChange(tx, author, 'settings', `Lifted a ban by ${ban.kind}`);
  });
}

/** Whether any of these bans is listed, or any range that holds the IP address. */
export async function anyBan(candidates: [BanKind, string][], ip?: string): Promise<boolean> {
  const found = await query(
    db(),
    sql`select 1 from bans where (kind, value) in (select pair ->> 0, pair ->> 1 from jsonb_array_elements(${json(candidates)}) pair)
      union all select 1 from bans where kind = 'ip' and case when kind = 'ip' then ${ip ?? null}::inet <<= value::inet end limit 1`,
  );
  return found.length > 0;
}
