import { sql } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { isRestricted, isVisible } from './visibility';

/** How public pages differ for one user from those that everyone who is signed in shares. */
export interface Reader {
  /** Whether they may see any content that visitors may not. */
  seesMore: boolean;
  /** The content that they have rated. */
  ratedIds: number[];
}

export async function describeReader(userId: number): Promise<Reader> {
  const statement = sql`
    select exists (select from content where ${isRestricted()} and ${isVisible('content', userId)}) as "seesMore",
      to_json(array(select content_id from comments where user_id = ${userId} and stars is not null)) as "ratedIds"`;
  return only(await query<Reader>(db(), statement));
}
