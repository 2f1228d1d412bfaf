import { and, eq, gt, inArray, isNull, max } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { moneyFieldNames, type Values } from '@/domain/content/fields';
import type { PriceRule } from '@/domain/customisations/option-schema';
import type { Repricer } from '@/domain/price-lists/currency-changes';
import type { HandSetPrices } from '@/domain/price-lists/price-list';
import { repriceFields, repriceRecord, repriceRule, repriceTerms } from '@/domain/pricing/reprice';
import { same } from '@/domain/shared/same';
import { only, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { definitions } from '../../content-types/registry';
import { rewriteRows } from '../../rewrite-rows';
import { isAnyOf } from '../../rows';
import { content, contentVersions } from '../../schema/content';
import { contentDrafts } from '../../schema/content-features';
import { productOptions, productOptionValues } from '../../schema/customisations';
import { priceHistories, products, variants } from '../../schema/products';
import { addVersions } from '../content/add-versions';
import { indexContent } from '../content/index-content';
import { readContent } from '../content/read-content';
import { recordProductEvents } from '../events/record-events';
import { saveListingPrices } from '../pricing/listing-prices';
import { loadProducts } from '../products/load-products';

const BATCH_SIZE = 500;

export async function findLastVersionId(tx: Database): Promise<number> {
  return only(await tx.select({ id: max(contentVersions.id) }).from(contentVersions)).id ?? 0;
}

/** What is retired is repriced too, since it can be restored. */
async function repriceOffers(tx: Database, by: Repricer, listKeys: string[]): Promise<void> {
  const handSet = <Prices extends HandSetPrices | null>(prices: Prices): Prices =>
    prices && repriceFields(prices, listKeys as (keyof Prices)[], by);
  const link = (row: { priceRule: PriceRule | null; prices: HandSetPrices | null }): typeof row => ({
    priceRule: row.priceRule === null ? null : repriceRule(row.priceRule, by),
    prices: handSet(row.prices),
  });
  await rewriteRows(tx, products, { key: 'id', fields: ['terms', 'prices'] }, ({ terms, prices }) => ({
    terms: repriceTerms(terms, by),
    prices: handSet(prices),
  }));
  await rewriteRows(tx, variants, { key: 'id', fields: ['price', 'salePrice', 'prices'] }, (variant) => ({
    ...repriceFields(variant, ['price', 'salePrice'], by),
    prices: handSet(variant.prices),
  }));
  await rewriteRows(tx, productOptions, { key: 'id', fields: ['priceRule', 'prices'] }, link);
  await rewriteRows(tx, productOptionValues, { key: 'id', fields: ['priceRule', 'prices'] }, link);
  await rewriteRows(tx, priceHistories, { key: 'productId', fields: ['records'] }, ({ records }) => ({
    records: records.map((record) => repriceRecord(record, by, listKeys)),
  }));
}

/** Raising a draft's revision tells anyone who has it open that it has changed. */
function repriceDrafts(tx: Database, { info }: ContentDefinition, by: Repricer): Promise<void> {
  const ofType = tx.select({ id: content.id }).from(content).where(eq(content.type, info.type));
  return rewriteRows(
    tx,
    contentDrafts,
    { key: 'contentId', fields: ['changes', 'revision'], where: inArray(contentDrafts.contentId, ofType) },
    (draft) => {
      const changes = repriceFields(draft.changes, moneyFieldNames(info), by);
      return same(changes, draft.changes) ? draft : { changes, revision: draft.revision + 1 };
    },
  );
}

async function* idBatches(tx: Database, type: string): AsyncGenerator<number[]> {
  for (let after = 0; ;) {
    const rows = await tx
      .select({ id: content.id })
      .from(content)
      .where(and(eq(content.type, type), gt(content.id, after)))
      .orderBy(content.id)
      .limit(BATCH_SIZE);
    if (rows.length === 0) return;
    const ids = rows.map(({ id }) => id);
    yield ids;
    after = Math.max(...ids);
  }
}

async function addRepricedVersions(
  tx: Database,
  definition: ContentDefinition,
  ids: number[],
  by: Repricer,
  author?: Author,
): Promise<void> {
  const rows = await readContent(tx, definition, isAnyOf(content.id, ids));
  const versions = rows.flatMap(({ id, fields, own, translations }) => {
    const repriced = repriceFields<Values>(own, moneyFieldNames(definition.info), by);
    return same(repriced, own) ? [] : [{ contentId: id, fields, own: repriced, translations }];
  });
  await addVersions(tx, definition, versions, author);
}

/**
 * Rewrites every amount of everything that is sold, in the bin or not, and what is derived from those amounts. `listKeys`
 * names the price lists whose hand-set prices are in the shop's own currency. The caller holds the catalogue's lock.
 */
export async function repriceCatalogue(
  tx: Database,
  by: Repricer,
  listKeys: string[],
  author?: Author,
): Promise<void> {
  await repriceOffers(tx, by, listKeys);
  for (const definition of definitions.filter(({ info }) => moneyFieldNames(info).length > 0)) {
    await repriceDrafts(tx, definition, by);
    for await (const ids of idBatches(tx, definition.info.type)) {
      await addRepricedVersions(tx, definition, ids, by, author);
      if (definition.info.type !== 'product') await indexContent(tx, definition, ids);
      // This is not left to a job, or listings would show old figures in the new currency until it ran.
      else await saveListingPrices(tx, await loadProducts(tx, ids));
    }
  }
}

/** Tells other systems that every product has changed, as it has even where a figure stays the same. */
export async function recordAllProductsUpdated(tx: Database): Promise<void> {
  const rows = await tx
    .select({ id: content.id })
    .from(content)
    .where(and(eq(content.type, 'product'), isNull(content.deletedAt)));
  await recordProductEvents(
    tx,
    'product.updated',
    rows.map(({ id }) => id),
  );
}
