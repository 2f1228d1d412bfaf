import { logChange } from '@/db/repositories/access/authors';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { reindexAllProducts } from '@/db/repositories/catalogue/reindex';
import { loadPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { countHandSetProducts, upsertPriceList } from '@/db/repositories/price-lists/write-price-lists';
import { estimateListPrices } from '@/db/repositories/pricing/list-prices';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { checkOverlap } from '@/domain/price-lists/check-lists';
import { conversionOf, type PriceList } from '@/domain/price-lists/price-list';
import { MAX_PRICE_LISTS, type PriceListJson } from '@/domain/price-lists/schema';
import { slugify } from '@/domain/shared/paths';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';

interface Saved {
  given: PriceListJson;
  list: PriceList;
  was?: PriceList;
}

async function checkSaved(
  tx: Database,
  { given, list, was }: Saved,
  all: PriceList[],
): Promise<Failure | undefined> {
  if (given.rate === undefined && list.currency !== list.shopCurrency)
    return fail(
      'invalid',
      `The price list “${list.name}” needs a rate: how many ${list.currency} one ${list.shopCurrency} is.`,
      'rate',
    );
  const handSet = was && was.currency !== list.currency ? (await countHandSetProducts(tx)).get(list.key) : 0;
  if (was && handSet)
    return fail(
      'invalid',
      `The price list “${list.name}” has prices set by hand in ${was.currency}, on ${plural(handSet, 'product')}, so its currency cannot change. Add another list for ${list.currency}.`,
      'currency',
    );
  return checkOverlap(list, all);
}

function describeChange({ list, was }: Saved): string {
  if (!was) return `Added the price list ${list.name}, in ${list.currency} at a rate of ${list.rate}`;
  const rate = was.rate === list.rate ? '' : `, and its rate from ${was.rate} to ${list.rate}`;
  return `Changed the price list ${list.name}${rate}`;
}

/** Adds or replaces lists by their keys, and reprices listings. The caller holds the catalogue's lock. */
export async function writePriceLists(
  tx: Database,
  givenLists: PriceListJson[],
  author?: Author,
): Promise<Failure | undefined> {
  if (givenLists.length === 0) return undefined;
  const before = await loadPriceLists(tx);
  // All are written before any is checked, so that a file can move a country from one list to another.
  for (const given of givenLists) await upsertPriceList(tx, given);
  const all = await loadPriceLists(tx);
  if (all.length > MAX_PRICE_LISTS)
    return fail('too-large', `A shop can have at most ${MAX_PRICE_LISTS} price lists.`);

  const saved = all.flatMap((list): Saved[] => {
    const given = givenLists.find(({ key }) => key === list.key);
    return given ? [{ given, list, was: before.find(({ id }) => id === list.id) }] : [];
  });
  for (const each of saved) {
    const refusal = await checkSaved(tx, each, all);
    if (refusal) return refusal;
    if (each.was?.currency !== each.list.currency) await estimateListPrices(tx, each.list);
    if (!same(each.was, each.list)) await logChange(tx, author, 'settings', describeChange(each));
  }
  if (saved.some(({ list, was }) => !same(was && conversionOf(was), conversionOf(list))))
    await reindexAllProducts(tx);
  return undefined;
}

function newKey(name: string, lists: PriceList[]): string {
  const stem = slugify(name).slice(0, 90) || 'list';
  const isFree = (key: string): boolean =>
    !(key in Object.prototype) && !lists.some((list) => list.key === key);
  let key = stem;
  for (let suffix = 2; !isFree(key); suffix += 1) key = `${stem}-${suffix}`;
  return key;
}

/** Saves one list, and returns its key. A list that comes with no key is new, and gets one from its name. */
export function savePriceList(
  list: Omit<PriceListJson, 'key'> & { key?: string },
  author?: Author,
): Promise<Result<string>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const key = list.key ?? newKey(list.name ?? '', await loadPriceLists(tx));
    return (await writePriceLists(tx, [{ ...list, key }], author)) ?? ok(key);
  });
}
