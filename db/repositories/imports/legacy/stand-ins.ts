import { createHash } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { STAND_IN_PREFIX, type KnownProduct, type StandIn } from '@/domain/imports/legacy/match-line';
import { fold } from '@/domain/imports/legacy/read-answers';
import { key } from '@/domain/shared/field-schemas';
import { slugify } from '@/domain/shared/paths';
import { only, type Database } from '../../../client';
import { content } from '../../../schema/content';
import {
  customisations,
  customisationTypes,
  productOptions,
  productOptionValues,
} from '../../../schema/customisations';
import { saveProducts } from '../../catalogue/save-products';
import { findFreePath } from '../../content/paths';

/** Stand-ins are sorted after everything that the product offers. */
const LAST_POSITION = 10_000;

const retired = { retiredAt: sql`now()` };

function hashOf(label: string): string {
  return createHash('sha256').update(fold(label)).digest('hex').slice(0, 12);
}

/** Adds a draft product for old order lines to refer to. It has no price, so it cannot be published by accident. */
export async function addStandInProduct(tx: Database, legacyId: string, name?: string): Promise<number> {
  const path = await findFreePath(
    tx,
    'product',
    STAND_IN_PREFIX + ([...slugify(legacyId)].slice(0, 60).join('') || hashOf(legacyId)),
  );
  await saveProducts(tx, [{ path, name: name || `Product ${legacyId}`, price: 0, active: false }]);
  return only(
    await tx
      .select()
      .from(content)
      .where(and(eq(content.type, 'product'), eq(content.path, path))),
  ).id;
}

async function addStandInOption(tx: Database, productId: number, label: string): Promise<void> {
  const identity = { key: STAND_IN_PREFIX + hashOf(label), kind: 'text', settings: {} } as const;
  await tx
    .insert(customisationTypes)
    .values({ ...identity, label, ...retired })
    .onConflictDoNothing();
  const type = only(
    await tx
      .select()
      .from(customisationTypes)
      .where(and(eq(customisationTypes.key, identity.key), eq(customisationTypes.kind, 'text'))),
  );
  await tx
    .insert(productOptions)
    .values({ productId, typeId: type.id, position: LAST_POSITION, required: false, label, ...retired })
    .onConflictDoUpdate({ target: [productOptions.productId, productOptions.typeId], set: { label } });
}

/**
 * The value gets the key that a catalogue import would give it, if that key is free. If the product later offers the
 * value again, the old lines then match it.
 */
async function findOrAddLibraryValue(
  tx: Database,
  product: KnownProduct,
  optionId: number,
  label: string,
): Promise<number> {
  const typeId = product.optionNames[optionId]?.libraryId ?? 0;
  const linked = Object.values(product.valueNames).map(({ libraryId }) => libraryId);
  const findByKey = async (wanted: string) => {
    const [found] = await tx
      .select()
      .from(customisations)
      .where(and(eq(customisations.typeId, typeId), eq(customisations.key, wanted)));
    return found;
  };
  const isUsableKey = async (wanted: string): Promise<boolean> => {
    if (!key.safeParse(wanted).success) return false;
    const holder = await findByKey(wanted);
    return !holder || (fold(holder.label) === fold(label) && !linked.includes(holder.id));
  };

  const slug = slugify(label);
  const chosenKey = (await isUsableKey(slug)) ? slug : STAND_IN_PREFIX + hashOf(label);
  const existing = await findByKey(chosenKey);
  if (existing) return existing.id;
  const added = await tx
    .insert(customisations)
    .values({ typeId, key: chosenKey, label, ...retired })
    .returning();
  return only(added).id;
}

/** Gives a product a retired option or value, which shoppers are never offered. */
export async function addStandIn(tx: Database, product: KnownProduct, standIn: StandIn): Promise<void> {
  if ('option' in standIn) return addStandInOption(tx, product.id, standIn.option);
  const { optionId, label, libraryId } = standIn;
  const customisationId = libraryId ?? (await findOrAddLibraryValue(tx, product, optionId, label));
  await tx
    .insert(productOptionValues)
    .values({ optionId, customisationId, position: LAST_POSITION, ...retired })
    // The link exists already if an editor has since changed its label.
    .onConflictDoUpdate({
      target: [productOptionValues.optionId, productOptionValues.customisationId],
      set: { label },
    });
}
