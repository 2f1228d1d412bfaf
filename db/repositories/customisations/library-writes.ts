import { eq, sql, type SQL } from 'drizzle-orm';
import { newKey } from '@/domain/catalogue/edit-offer';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { hasValues } from '@/domain/customisations/setup-of';
import { fail, ok, type Result } from '@/domain/shared/result';
import { only, type Database } from '../../client';
import { together } from '../../rows';
import {
  customisations,
  customisationTypes,
  productOptions,
  productOptionValues,
} from '../../schema/customisations';
import type { LibraryType, LibraryValue } from './library';

/** Returns the new type's id. */
export async function insertType(
  tx: Database,
  type: typeof customisationTypes.$inferInsert,
): Promise<number> {
  return only(await tx.insert(customisationTypes).values(type).returning({ id: customisationTypes.id })).id;
}

// Retiring stamps the library's row and every link with one instant, the transaction's.
// Restoring lifts only the links with that stamp, and so leaves alone what a product retired for itself.

async function retireType(tx: Database, type: LibraryType): Promise<string> {
  if ((await tx.$count(productOptions, eq(productOptions.typeId, type.id))) === 0) {
    await tx.delete(customisations).where(eq(customisations.typeId, type.id));
    await tx.delete(customisationTypes).where(eq(customisationTypes.id, type.id));
    return `Deleted ${type.label}, which no product has ever offered`;
  }
  await tx.execute(
    together([
      sql`update customisation_types set retired_at = now() where id = ${type.id}`,
      sql`update product_options set retired_at = now() where type_id = ${type.id} and retired_at is null`,
    ]),
  );
  return `Retired ${type.label} from every product`;
}

async function restoreType(tx: Database, type: LibraryType): Promise<string> {
  await tx.execute(
    together([
      sql`update customisation_types set retired_at = null where id = ${type.id}`,
      sql`update product_options set retired_at = null
        where type_id = ${type.id} and retired_at = (select retired_at from customisation_types where id = ${type.id})`,
    ]),
  );
  return `Restored ${type.label}`;
}

function variantsWith(value: LibraryValue): SQL {
  return sql`(select variant_id from variant_values join product_option_values ov on ov.id = value_id where ov.customisation_id = ${value.id})`;
}

async function retireValue(
  tx: Database,
  name: string,
  value: LibraryValue,
  replacement?: LibraryValue,
): Promise<string> {
  const links = sql`${productOptionValues.customisationId} = ${value.id} or ${productOptionValues.replacementId} = ${value.id}`;
  if ((await tx.$count(productOptionValues, links)) === 0) {
    await tx.delete(customisations).where(eq(customisations.id, value.id));
    return `Deleted ${name}, which no product has ever offered`;
  }
  await tx.execute(
    together([
      sql`update customisations set retired_at = now() where id = ${value.id}`,
      sql`update product_option_values set retired_at = now(), replacement_id = ${replacement?.id ?? null}
        where customisation_id = ${value.id} and retired_at is null`,
      sql`update variants set retired_at = now() where retired_at is null and id in ${variantsWith(value)}`,
    ]),
  );
  return `Retired ${name} from every product${replacement ? `, suggesting ${replacement.label}` : ''}`;
}

async function restoreValue(tx: Database, name: string, value: LibraryValue): Promise<string> {
  await tx.execute(sql`
    update product_option_values set retired_at = null
    where customisation_id = ${value.id} and retired_at = (select retired_at from customisations where id = ${value.id})`);
  // A variant returns with the last of its values: until then it takes the stamp of one that is still retired.
  await tx.execute(sql`
    update variants set retired_at = (
      select max(ov.retired_at) from variant_values join product_option_values ov on ov.id = value_id
      where variant_id = variants.id)
    where id in ${variantsWith(value)} and retired_at = (select retired_at from customisations where id = ${value.id})`);
  await tx.update(customisations).set({ retiredAt: null }).where(eq(customisations.id, value.id));
  return `Restored ${name}`;
}

function hasLabel(value: LibraryValue, label: string): boolean {
  return value.label.toLowerCase() === label.toLowerCase();
}

async function writeValue(
  tx: Database,
  type: LibraryType,
  edit: Extract<LibraryEdit, { valueId: number }>,
): Promise<Result<string>> {
  const value = type.values.find(({ id }) => id === edit.valueId);
  if (!value) return fail('not-found', 'That value is no longer there.');
  const name = `${type.label}: ${value.label}`;

  if (edit.type === 'restore-value') return ok(await restoreValue(tx, name, value));
  if (edit.type === 'retire-value') {
    const replacement = type.values.find(
      ({ id, retired }) => id === edit.replacementId && id !== value.id && !retired,
    );
    return ok(await retireValue(tx, name, value, replacement));
  }
  const twin = type.values.find((other) => other !== value && !other.retired && hasLabel(other, edit.label));
  if (twin && edit.label !== value.label) return fail('invalid', `${type.label} already has ${twin.label}.`);
  await tx
    .update(customisations)
    .set({ label: edit.label, swatch: edit.swatch ?? null })
    .where(eq(customisations.id, value.id));
  return ok(
    edit.label === value.label ? `Changed the swatch of ${name}` : `Renamed ${name} to ${edit.label}`,
  );
}

/** Carries out an edit to the library, and sums it up for the change log. */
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
        return fail('invalid', `${type.label} already has ${edit.label}.`);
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
      return writeValue(tx, type, edit);
  }
}
