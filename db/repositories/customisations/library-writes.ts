import { and, eq, inArray, isNull, or, sql, type SQL } from 'drizzle-orm';
import { newKey } from '@/domain/catalogue/edit-offer';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { hasValues } from '@/domain/customisations/setup-of';
import { fail, ok, type Result } from '@/domain/shared/result';
import { only, type Database } from '../../client';
import {
  customisations,
  customisationTypes,
  productOptions,
  productOptionValues,
} from '../../schema/customisations';
import { variants, variantValues } from '../../schema/products';
import type { LibraryType, LibraryValue } from './library';

/** Returns the new type's id. */
export async function insertType(
  tx: Database,
  type: typeof customisationTypes.$inferInsert,
): Promise<number> {
  return only(await tx.insert(customisationTypes).values(type).returning({ id: customisationTypes.id })).id;
}

// Retiring gives the library's row and all of its links the same time, which is when the transaction began. Restoring
// clears only the links with that time, so anything that a product retired for itself stays retired.
const NOW = sql`now()`;

async function retireType(tx: Database, type: LibraryType): Promise<string> {
  if ((await tx.$count(productOptions, eq(productOptions.typeId, type.id))) === 0) {
    await tx.delete(customisations).where(eq(customisations.typeId, type.id));
    await tx.delete(customisationTypes).where(eq(customisationTypes.id, type.id));
    return `Deleted ${type.label}, which no product has ever offered`;
  }
  await tx.update(customisationTypes).set({ retiredAt: NOW }).where(eq(customisationTypes.id, type.id));
  await tx
    .update(productOptions)
    .set({ retiredAt: NOW })
    .where(and(eq(productOptions.typeId, type.id), isNull(productOptions.retiredAt)));
  return `Retired ${type.label} from every product`;
}

async function restoreType(tx: Database, type: LibraryType): Promise<string> {
  const isThisType = eq(customisationTypes.id, type.id);
  const retiredAt = tx
    .select({ at: customisationTypes.retiredAt })
    .from(customisationTypes)
    .where(isThisType);
  await tx
    .update(productOptions)
    .set({ retiredAt: null })
    .where(and(eq(productOptions.typeId, type.id), eq(productOptions.retiredAt, retiredAt)));
  await tx.update(customisationTypes).set({ retiredAt: null }).where(isThisType);
  return `Restored ${type.label}`;
}

/** A condition for the variants that have this value. */
function usesValue(tx: Database, value: LibraryValue): SQL {
  const ids = tx
    .select({ id: variantValues.variantId })
    .from(variantValues)
    .innerJoin(productOptionValues, eq(productOptionValues.id, variantValues.valueId))
    .where(eq(productOptionValues.customisationId, value.id));
  return inArray(variants.id, ids);
}

async function retireValue(
  tx: Database,
  name: string,
  value: LibraryValue,
  replacement?: LibraryValue,
): Promise<string> {
  const offersValue = eq(productOptionValues.customisationId, value.id);
  const links = or(offersValue, eq(productOptionValues.replacementId, value.id));
  if ((await tx.$count(productOptionValues, links)) === 0) {
    await tx.delete(customisations).where(eq(customisations.id, value.id));
    return `Deleted ${name}, which no product has ever offered`;
  }
  await tx.update(customisations).set({ retiredAt: NOW }).where(eq(customisations.id, value.id));
  await tx
    .update(productOptionValues)
    .set({ retiredAt: NOW, replacementId: replacement?.id ?? null })
    .where(and(offersValue, isNull(productOptionValues.retiredAt)));
  await tx
    .update(variants)
    .set({ retiredAt: NOW })
    .where(and(usesValue(tx, value), isNull(variants.retiredAt)));
  return `Retired ${name} from every product${replacement ? `, suggesting ${replacement.label}` : ''}`;
}

async function restoreValue(tx: Database, name: string, value: LibraryValue): Promise<string> {
  const isThisValue = eq(customisations.id, value.id);
  const retiredAt = tx.select({ at: customisations.retiredAt }).from(customisations).where(isThisValue);
  await tx
    .update(productOptionValues)
    .set({ retiredAt: null })
    .where(
      and(eq(productOptionValues.customisationId, value.id), eq(productOptionValues.retiredAt, retiredAt)),
    );

  // A variant is restored only when all of its values are. Until then it takes the time of one that is still retired.
  const latestRetirement = sql`(
    select max(ov.retired_at) from variant_values join product_option_values ov on ov.id = value_id
    where variant_id = variants.id)`;
  await tx
    .update(variants)
    .set({ retiredAt: latestRetirement })
    .where(and(usesValue(tx, value), eq(variants.retiredAt, retiredAt)));
  await tx.update(customisations).set({ retiredAt: null }).where(isThisValue);
  return `Restored ${name}`;
}

function hasLabel(value: LibraryValue, label: string): boolean {
  return value.label.toLowerCase() === label.toLowerCase();
}

async function writeValueEdit(
  tx: Database,
  type: LibraryType,
  edit: Extract<LibraryEdit, { valueId: number }>,
): Promise<Result<string>> {
  const value = type.values.find(({ id }) => id === edit.valueId);
  if (!value) return fail('invalid', `${type.label} has no such value.`, 'valueId');
  const name = `${type.label}: ${value.label}`;

  if (edit.type === 'restore-value') return ok(await restoreValue(tx, name, value));
  if (edit.type === 'retire-value') {
    const replacement = type.values.find(
      ({ id, retired }) => id === edit.replacementId && id !== value.id && !retired,
    );
    if (edit.replacementId !== undefined && !replacement)
      return fail('invalid', `Suggest another value of ${type.label} that is not retired.`, 'replacementId');
    return ok(await retireValue(tx, name, value, replacement));
  }
  const duplicate = type.values.find(
    (other) => other !== value && !other.retired && hasLabel(other, edit.label),
  );
  if (duplicate && edit.label !== value.label)
    return fail('invalid', `${type.label} already has ${duplicate.label}.`, 'label');
  await tx
    .update(customisations)
    .set({ label: edit.label, swatch: edit.swatch ?? null })
    .where(eq(customisations.id, value.id));
  return ok(
    edit.label === value.label ? `Changed the swatch of ${name}` : `Renamed ${name} to ${edit.label}`,
  );
}

/** Writes an edit to the library, and returns its summary for the change log. */
export async function writeLibraryEdit(
  tx: Database,
  type: LibraryType,
  edit: LibraryEdit,
): Promise<Result<string>> {
  switch (edit.type) {
    case 'rename':
      await tx
        .update(customisationTypes)
        .set({ label: edit.label })
        .where(eq(customisationTypes.id, type.id));
      return ok(`Renamed ${type.label} to ${edit.label}`);
    case 'retire':
      return ok(await retireType(tx, type));
    case 'restore':
      return ok(await restoreType(tx, type));
    case 'add-value': {
      if (!hasValues(type.kind)) return fail('invalid', `${type.label} has no list of values.`);
      if (type.values.some((value) => hasLabel(value, edit.label)))
        return fail('invalid', `${type.label} already has ${edit.label}.`, 'label');
      const key = newKey(
        edit.label,
        type.values.map((value) => value.key),
      );
      await tx
        .insert(customisations)
        .values({ typeId: type.id, key, label: edit.label, swatch: edit.swatch });
      return ok(`Added ${type.label}: ${edit.label}`);
    }
    default:
      return writeValueEdit(tx, type, edit);
  }
}
