import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { findThings } from '@/db/repositories/translations/find-things';
import { transact } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import { fail, invalid, ok, type FieldErrors, type Result } from '@/domain/shared/result';
import type { TranslationCounts, TranslationEdit } from '@/domain/translations/edits';
import { countEffects, planEdit, type Planned } from './plan-edits';
import { writePlanned } from './write-planned';

/** Saves a form's translations, all or nothing. An error's field is the item and its field, with a space between. */
export function editTranslations(actor: Actor, edits: TranslationEdit[]): Promise<Result<TranslationCounts>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    const others = (await getShop(tx)).languages.slice(1);
    if (edits.some(({ language }) => !others.includes(language)))
      return fail('conflict', 'The shop is no longer translated into that language.');
    const things = await findThings(
      tx,
      edits.map(({ item }) => item),
    );

    const planned: Planned[] = [];
    const errors: FieldErrors = {};
    for (const edit of edits) {
      const thing = things.get(edit.item);
      const source = thing?.texts.find(({ field }) => field === edit.field);
      const result =
        thing && source
          ? planEdit(thing, source, edit)
          : fail('not-found', 'The shop no longer has this text.');
      if (!result.ok) errors[`${edit.item} ${edit.field}`] = result.problem.detail;
      else if (result.value) planned.push(result.value);
    }
    if (Object.keys(errors).length > 0) return invalid(errors);
    return (await writePlanned(tx, planned, actor)) ?? ok(countEffects(planned));
  });
}
