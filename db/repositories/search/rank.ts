import { sql, type SQL } from 'drizzle-orm';
import { list, only, query, type Database } from '../../client';
import { isAmong } from '../../large-reads';
import { searchIndexIn } from '../content/translated-index';
import { hiddenIds } from '../content/visibility';
import type { Criterion } from './criteria';

/** Up to `inFull` hits are all scored. Of more, only a few shortlists of `shortlist` hits each are. */
const RANKING_LIMITS = { inFull: 10_000, shortlist: 1_000 };

const FEW = 1_000;

export interface RankQuery {
  type?: string;
  viewer?: number;
  language?: string;
  page: number;
  size: number;
}

export interface Ranking {
  total: number;
  ids: number[];
}

/** The order of hits with equal scores. It must match the index `content_index_by_length`. */
const SHORTEST_FIRST = sql`length(i.ranked[1]), i.content_id`;

/** Only products are ever so many that it is quicker to leave out the rest. */
function isOfType(type: string): SQL {
  return type === 'product'
    ? sql`not ${isAmong(sql`i.content_id`, sql`select id from content where type < ${type} or type > ${type}`)}`
    : sql`i.content_id in (select id from content where type = ${type})`;
}

function allOf(conditions: SQL[]): SQL {
  return sql.join(conditions, sql` and `);
}

function meets(criteria: Criterion[], { type, viewer }: RankQuery): SQL {
  return allOf([
    ...criteria.map(({ condition }) => condition),
    sql`not ${isAmong(sql`i.content_id`, hiddenIds(viewer))}`,
    ...(type ? [isOfType(type)] : []),
  ]);
}

function scoreOf(criteria: Criterion[]): SQL {
  return sql.join(
    criteria.map(({ score }) => score),
    sql` + `,
  );
}

/** Does what `rank` does in one statement, which is all that most searches need. It gives up on many hits. */
export async function rankFew(
  database: Database,
  criteria: Criterion[],
  wanted: RankQuery,
): Promise<Ranking | undefined> {
  const { page, size } = wanted;
  const statement = sql`
    with hits as (
      select i.content_id as id, ${scoreOf(criteria)} as score, length(i.ranked[1]) as length
      from ${searchIndexIn(wanted.language)} i where ${meets(criteria, wanted)} limit ${sql.raw(String(FEW + 1))})
    select (select count(*)::int from hits) as total,
      to_json(array(select id from hits order by score desc, length, id limit ${size} offset ${(page - 1) * size})) as ids`;
  const ranking = only(await query<Ranking>(database, statement));
  return ranking.total <= FEW ? ranking : undefined;
}

async function readIds(tx: Database, rows: SQL): Promise<number[]> {
  return only(await query<{ ids: number[] }>(tx, sql`select to_json(array(${rows})) as ids`)).ids;
}

/**
 * The likeliest of very many hits: those with every term in a heading, those with any, and those with the shortest
 * names. Each list is the start of its order among equal scores, so it holds the hits that would come first.
 */
function shortlistOf(hits: SQL, criteria: Criterion[], size: number): SQL {
  const prominent = criteria.map(({ isProminent }) => isProminent);
  const kinds = [
    allOf(prominent),
    ...(prominent.length > 1 ? [sql.join(prominent, sql` or `)] : []),
    sql`true`,
  ];
  return sql.join(
    kinds.map(
      (kind) => sql`(select i.content_id ${hits} and (${kind}) order by ${SHORTEST_FIRST} limit ${size})`,
    ),
    sql` union `,
  );
}

/** Counts the content that meets every criterion, and finds one page of it, best first. */
export async function rank(
  tx: Database,
  criteria: Criterion[],
  wanted: RankQuery,
  limits = RANKING_LIMITS,
): Promise<Ranking> {
  const { page, size } = wanted;
  const isHit = meets(criteria, wanted);
  const hits = sql`from ${searchIndexIn(wanted.language)} i where ${isHit}`;
  const { total } = only(await query<{ total: number }>(tx, sql`select count(*)::int as total ${hits}`));
  const before = (page - 1) * size;
  if (before >= total) return { total, ids: [] };

  const bestFirst = sql`order by ${scoreOf(criteria)} desc, ${SHORTEST_FIRST}`;
  if (total <= limits.inFull)
    return {
      total,
      ids: await readIds(tx, sql`select i.content_id ${hits} ${bestFirst} limit ${size} offset ${before}`),
    };

  // So many rows are hits that it is quickest to walk them in order. `coalesce` keeps the planner off the index of words.
  const walkedHits = sql`from ${searchIndexIn(wanted.language)} i where coalesce(${isHit}, false)`;
  const best = await readIds(
    tx,
    sql`select i.content_id from ${searchIndexIn(wanted.language)} i
      where i.content_id = any(array(${shortlistOf(walkedHits, criteria, limits.shortlist)})) ${bestFirst}`,
  );
  const ids = best.slice(before, before + size);
  if (ids.length === size) return { total, ids };
  const rest = await readIds(
    tx,
    sql`select i.content_id ${walkedHits} and not ${isAmong(sql`i.content_id`, sql`select unnest(${list(best, 'int')})`)}
      order by ${SHORTEST_FIRST} limit ${size - ids.length} offset ${Math.max(0, before - best.length)}`,
  );
  return { total, ids: [...ids, ...rest] };
}
