import type { z } from 'zod';
import { logChanges } from '@/db/repositories/catalogue/change-log';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { listTypeRows } from '@/db/repositories/customisations/library';
import { insertType } from '@/db/repositories/customisations/library-writes';
import type { Author } from '@/domain/access/actor';
import { newKey } from '@/domain/catalogue/edit-offer';
import type { newType } from '@/domain/customisations/library-edit';
import { hasUnit } from '@/domain/customisations/setup-of';
import { fail, ok, type Result } from '@/domain/shared/result';

/** Adds a type to the library, and returns its id. */
export function addLibraryType(
  author: Author,
  { label, kind, unit }: z.infer<typeof newType>,
): Promise<Result<number>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const types = await listTypeRows(tx);
    const isDuplicate = types.some(
      (type) =>
        type.kind === kind &&
        type.label.toLowerCase() === label.toLowerCase() &&
        (type.settings.unit ?? unit) === unit,
    );
    if (isDuplicate) return fail('invalid', `The library already has ${label}, of that kind.`, 'label');

    const takenKeys = types.map((type) => type.key);
    const settings = hasUnit(kind) ? { unit } : {};
    const id = await insertType(tx, { key: newKey(label, takenKeys), kind, label, settings });
    await logChanges(tx, [{ typeId: id, summary: `Added ${label} to the library` }], author);
    return ok(id);
  });
}
