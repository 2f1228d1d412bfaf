import { logChanges } from '@/db/repositories/catalogue/change-log';
import { countImpact } from '@/db/repositories/catalogue/count-impact';
import { editCatalogue, reindexEdited, type Editing } from '@/db/repositories/catalogue/edit-catalogue';
import { snapshotManyProducts } from '@/db/repositories/catalogue/snapshot-products';
import { groupLinkedProducts } from '@/db/repositories/customisations/group-products';
import { findLibraryType } from '@/db/repositories/customisations/library';
import { writeLibraryEdit } from '@/db/repositories/customisations/library-writes';
import { recordProductEvents } from '@/db/repositories/events/record-events';
import { loadProducts } from '@/db/repositories/products/load-products';
import type { Database } from '@/db/transaction';
import type { CatalogueChange, Impact } from '@/domain/catalogue/catalogue-changes';
import { changedProducts, chooseExamples } from '@/domain/catalogue/examples';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { fail, ok, type Result } from '@/domain/shared/result';
import { checkExamples } from './check-examples';

const MAX_PRODUCTS_NAMED = 30;
const MAX_DEFAULTS_NAMED = 5;

/** This many products each get their own warnings and their own lines in the log, however alike they are. */
const EXAMINED_SINGLY = 100;

/** Names the products that changed, and any defaults that changed on them. */
async function describeEffects(tx: Database, ids: number[], changes: CatalogueChange[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const named = await loadProducts(tx, ids.slice(0, MAX_PRODUCTS_NAMED));
  const more = ids.length > MAX_PRODUCTS_NAMED ? ' and more' : '';
  const newDefaults = new Set(
    changes.filter(({ caution }) => caution === 'new-default').map(({ summary }) => summary),
  );
  return [
    `On ${named.map(({ name }) => name).join(', ')}${more}`,
    ...[...newDefaults].slice(0, MAX_DEFAULTS_NAMED),
  ];
}

/**
 * Edits one type in the library, which changes every product that has ever offered it. Most of those are changed alike,
 * so only an example of each group is loaded and checked.
 */
export function editLibrary(editing: Editing, typeId: number, edit: LibraryEdit): Promise<Result<Impact>> {
  return editCatalogue(editing, async (tx) => {
    const type = await findLibraryType(typeId, tx);
    if (!type) return fail('not-found', 'That customisation is no longer there.');
    const examples = chooseExamples(await groupLinkedProducts(tx, typeId, edit), EXAMINED_SINGLY);
    const compareWithSnapshot = await snapshotManyProducts(tx, [...examples.keys()]);

    const written = await writeLibraryEdit(tx, type, edit);
    if (!written.ok) return written;
    const checked = await checkExamples(tx, compareWithSnapshot());
    if (!checked.ok) return checked;
    const { changes, warnings } = checked.value;
    const changed = changedProducts(changes, examples);

    if (editing.confirmed) {
      await reindexEdited(tx, changed);
      await recordProductEvents(tx, 'product.updated', changed);
      const stillExists = (await findLibraryType(typeId, tx)) !== undefined;
      const entries = [
        ...changes.map((change) => ({ ...change, alikeIds: examples.get(change.productId) })),
        { typeId: stillExists ? typeId : undefined, summary: written.value },
      ];
      await logChanges(tx, entries, editing);
    }
    return ok({
      changes: [written.value, ...(await describeEffects(tx, changed, changes))],
      ...(warnings.length > 0 && { warnings }),
      ...(await countImpact(tx, changes, examples)),
    });
  });
}
