import type { Place } from '../addresses/places';
import type { TaxRate } from './tax';

export type NewRate = Omit<TaxRate, 'id'>;

/** How many places an import affects, counting a place once for each class and level. */
export interface RateCounts {
  added: number;
  changed: number;
  unchanged: number;
  removed: number;
}

export interface RatePlan {
  toDelete: number[];
  toInsert: NewRate[];
  counts: RateCounts;
}

/** A rate's places by a key that two rates share only if they would compete there. Null stands for everywhere else. */
function placesByKey({ taxClass, level = 1, places }: NewRate): [key: string, place: Place | null][] {
  return (places.length > 0 ? places : [null]).map((place) => [
    [taxClass, level, place?.country, place?.region, place?.postcode].join('|'),
    place,
  ]);
}

function chargesAlike(one: NewRate, other: NewRate): boolean {
  return (
    one.percent === other.percent &&
    (one.name ?? '') === (other.name ?? '') &&
    (one.taxesDelivery ?? true) === (other.taxesDelivery ?? true)
  );
}

/** The rate with only the places that pass a test, or nothing if none does. */
function narrowed(rate: NewRate, keeps: (key: string) => boolean): NewRate[] {
  const kept = placesByKey(rate).filter(([key]) => keeps(key));
  return kept.length > 0 ? [{ ...rate, places: kept.flatMap(([, place]) => place ?? []) }] : [];
}

/** Finds the listed rates that name a place with a different tax from an earlier one. Both are given by index. */
export function findClashes(listed: NewRate[]): { index: number; earlier: number }[] {
  const firstAt = new Map<string, { index: number; rate: NewRate }>();
  return listed.flatMap((rate, index) => {
    const keys = placesByKey(rate).map(([key]) => key);
    const rival = keys
      .map((key) => firstAt.get(key))
      .find((first) => first && !chargesAlike(first.rate, rate));
    for (const key of keys) if (!firstAt.has(key)) firstAt.set(key, { index, rate });
    return rival ? { index, earlier: rival.index } : [];
  });
}

/**
 * Works out what makes each listed place have its listed rate. A place that is not listed keeps its rate, unless
 * `isReplaced` is true of that rate. A rate that nothing changes keeps its id.
 */
export function planRates(
  existing: TaxRate[],
  listed: NewRate[],
  isReplaced: (rate: TaxRate) => boolean,
): RatePlan {
  const byKey = (rates: NewRate[]): Map<string, NewRate> =>
    new Map(rates.flatMap((rate) => placesByKey(rate).map(([key]) => [key, rate] as const)));
  const [before, after] = [byKey(existing), byKey(listed)];
  const isUnchanged = (key: string): boolean => {
    const [old, now] = [before.get(key), after.get(key)];
    return Boolean(old && now && chargesAlike(old, now));
  };

  const plan: RatePlan = {
    toDelete: [],
    toInsert: [],
    counts: { added: 0, changed: 0, unchanged: 0, removed: 0 },
  };
  for (const stored of existing) {
    const { id, ...rate } = stored;
    const stays = (key: string): boolean => (after.has(key) ? isUnchanged(key) : !isReplaced(stored));
    const lost = placesByKey(rate).filter(([key]) => !stays(key));
    if (lost.length === 0) continue;
    plan.toDelete.push(id);
    plan.toInsert.push(...narrowed(rate, stays));
    plan.counts.removed += lost.filter(([key]) => !after.has(key)).length;
  }
  // A place that is listed twice is written with the last rate that names it.
  for (const rate of listed)
    plan.toInsert.push(...narrowed(rate, (key) => after.get(key) === rate && !isUnchanged(key)));
  for (const key of after.keys()) {
    if (isUnchanged(key)) plan.counts.unchanged++;
    else plan.counts[before.has(key) ? 'changed' : 'added']++;
  }
  return plan;
}

/** "3 added, 1 changed, 0 removed and 12 unchanged". */
export function describeCounts(counts: RateCounts): string {
  const said = (what: keyof RateCounts): string => `${counts[what].toLocaleString('en')} ${what}`;
  return `${said('added')}, ${said('changed')}, ${said('removed')} and ${said('unchanged')}`;
}
