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

/** After whatever the product offers. */
const LAST = 10_000;

const retired = { retiredAt: sql`now()` };

function digestOf(label: string): string {
  return createHash('sha256').update(fold(label)).digest('hex').slice(0, 12);
}

/** A draft that old lines can name. It has no price, so it cannot be published by accident. */
export async function addStandInProduct(tx: Database, legacyId: string, name?: string): Promise<number> {
  const path = await findFreePath(
    tx,
    'product',
    STAND_IN_PREFIX + ([...slugify(legacyId)].slice(0, 60).join('') || digestOf(legacyId)),
  );
  await saveProducts(tx, [{ path, name: name || `Product ${legacyId}`, price: 0, active: false }]);
  return only(
    await tx
      .select()
      .from(content)
      .where(and(eq(content.type, 'product'), eq(content.path, path))),
  ).id;
}

async function addOption(tx: Database, productId: number, label: string): Promise<void> {
  const identity = { key: STAND_IN_PREFIX + digestOf(label), kind: 'text', settings: {} } as const;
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
    .values({ productId, typeId: type.id, position: LAST, required: false, label, ...retired })
    .onConflictDoUpdate({ target: [productOptions.productId, productOptions.typeId], set: { label } });
}

/** Under the key that an import would give it, where that is free, so that offering it again mends its lines. */
async function libraryValue(
  tx: Database,
  product: KnownProduct,
  optionId: number,
  label: string,
): Promise<number> {
  const typeId = product.optionNames[optionId]?.libraryId ?? 0;
  const linked = Object.values(product.valueNames).map(({ libraryId }) => libraryId);
  const find = async (wanted: string) =>
    (
      await tx
        .select()
        .from(customisations)
        .where(and(eq(customisations.typeId, typeId), eq(customisations.key, wanted)))
    )[0];
  const slug = slugify(label);
  const holder = key.safeParse(slug).success && (await find(slug));
  const isFree =
    holder === undefined || (holder && fold(holder.label) === fold(label) && !linked.includes(holder.id));
  const chosen = isFree ? slug : STAND_IN_PREFIX + digestOf(label);
  return (
    (await find(chosen))?.id ??
    only(
      await tx
        .insert(customisations)
        .values({ typeId, key: chosen, label, ...retired })
        .returning(),
    ).id
  );
}

/** Gives a product a retired option or value, which shoppers are never offered. */
export async function addStandIn(tx: Database, product: KnownProduct, standIn: StandIn): Promise<void> {
  if ('option' in standIn) return addOption(tx, product.id, standIn.option);
  const { optionId, label, libraryId } = standIn;
  const customisationId = libraryId ?? (await libraryValue(tx, product, optionId, label));
  await tx
    .insert(productOptionValues)
    .values({ optionId, customisationId, position: LAST, ...retired })
    // It is there under a label that an editor has since changed.
    .onConflictDoUpdate({
      target: [productOptionValues.optionId, productOptionValues.customisationId],
      set: { label },
    });
}
