import { randomUUID } from 'node:crypto';
import { and, eq, inArray } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { englishName } from '@/domain/languages/language';
import { plural } from '@/domain/shared/plural';
import { fail, invalid, ok, type Result } from '@/domain/shared/result';
import type { Texts } from '@/domain/words/compile';
import { planRewording, type Rewording } from '@/domain/words/wordings';
import { db, only, type Database } from '../../client';
import { shop } from '../../schema/settings';
import { wordings } from '../../schema/words';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';

const KEYS_LOGGED = 5;

export async function readWordings(language: string, database: Database = db()): Promise<Texts> {
  const rows = await database.select().from(wordings).where(eq(wordings.language, language));
  return Object.fromEntries(rows.map(({ key, text }) => [key, text]));
}

/** Makes others who reword wait until the transaction ends, and gives the shop's languages. */
export async function lockWordings(tx: Database): Promise<string[]> {
  return only(await tx.select({ languages: shop.languages }).from(shop).for('no key update')).languages;
}

/** Saves all of the texts or none, and gives how many messages changed. A refusal has each fault under its message's key. */
export function saveWordings(rewording: Rewording, author?: Author): Promise<Result<number>> {
  const { language } = rewording;
  return transact(async (tx) => {
    if (!(await lockWordings(tx)).includes(language))
      return fail('not-found', 'The shop does not have that language. Add it in Settings first.');
    const { saved, removed, faults } = planRewording(rewording, await readWordings(language, tx));
    if (Object.keys(faults).length > 0) return invalid(faults);
    const rows = Object.entries(saved).map(([key, text]) => ({ language, key, text }));
    const keys = [...Object.keys(saved), ...removed];
    if (keys.length === 0) return ok(0);

    await tx.delete(wordings).where(and(eq(wordings.language, language), inArray(wordings.key, keys)));
    if (rows.length > 0) await tx.insert(wordings).values(rows);
    await tx.update(shop).set({ wordingsVersion: randomUUID() });
    const what = keys.length > KEYS_LOGGED ? plural(keys.length, 'message') : keys.join(', ');
    await logChange(
      tx,
      author,
      'words',
      `${rows.length > 0 ? 'Reworded' : 'Reset'} ${what} in ${englishName(language)}`,
    );
    return ok(keys.length);
  });
}
