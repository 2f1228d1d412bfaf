import { sql } from 'drizzle-orm';
import { codeIn, languageAt } from '@/domain/languages/addresses';
import { codeOf, englishName } from '@/domain/languages/language';
import { fail, type Failure } from '@/domain/shared/result';
import { list, query, type Database } from '../../client';
import { getShop } from '../settings/settings';

// Every language but the first has its pages under its code, so no page may have a path that starts with one. Other
// types of content are under prefixes of their own.

/** Refuses a path for a page if it starts with a language's code. */
export async function refuseLanguageCode(
  tx: Database,
  type: string,
  path: string,
  field = 'slug',
): Promise<Failure | undefined> {
  if (type !== 'page' || !codeIn(`/${path}`)) return undefined;
  const tag = languageAt((await getShop(tx)).languages.slice(1), `/${path}`);
  return tag
    ? fail('invalid', `/${codeOf(tag)} is where the shop is in ${englishName(tag)}.`, field)
    : undefined;
}

/** Refuses these languages if a page is already where one of them would be. */
export async function refusePagesInTheWay(tx: Database, languages: string[]): Promise<Failure | undefined> {
  const others = languages.slice(1);
  if (others.length === 0) return undefined;
  const [page] = await query<{ name: string; path: string; isInBin: boolean }>(
    tx,
    sql`select coalesce(v.name, c.path) as name, own.path, c.deleted_at is not null as "isInBin"
      from (select id, type, path from content union all select content_id, type, path from translated_paths) own
      join content c using (id) left join content_versions v on v.id = c.current_version_id
      where own.type = 'page' and split_part(own.path, '/', 1) = any(${list(others.map(codeOf), 'text')})
      order by own.path limit 1`,
  );
  const tag = page && others.find((each) => codeOf(each) === page.path.split('/')[0]);
  if (!tag) return undefined;
  const where = `${page.isInBin ? ', which is in the bin,' : ''} has the address /${page.path}`;
  return fail(
    'invalid',
    `${englishName(tag)} needs the address /${codeOf(tag)}, but the page “${page.name}”${where}. Give that page another address first.`,
  );
}
