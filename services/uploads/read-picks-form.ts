import type { Shopper } from '@/db/repositories/basket/shopper';
import { readQuantity } from '@/domain/basket/edit-form';
import { linePrefix, type PickedLine } from '@/domain/basket/reorder';
import { isUuid } from '@/domain/shared/ids';
import { limits } from '@/domain/shared/limits';
import { readOptionsForm, type OptionsForm } from './read-options-form';

type PicksForm = Omit<OptionsForm, 'fields'> & { picks: PickedLine[] };

/** Reads the lines that are ticked on the review screen, each with its own options and files. */
export async function readPicksForm(shopper: Shopper, form: FormData): Promise<PicksForm> {
  const result: PicksForm = { picks: [], uploads: {}, replaced: [] };
  for (const lineId of [...new Set(form.getAll('line').filter(isUuid))].slice(0, limits.linesPerBasket + 1)) {
    const { fields, uploads, replaced, problem } = await readOptionsForm(shopper, form, linePrefix(lineId));
    result.picks.push({
      lineId,
      options: fields,
      quantity: readQuantity(form.get(`${linePrefix(lineId)}quantity`)),
    });
    result.replaced.push(...replaced);
    Object.assign(result.uploads, uploads);
    result.problem ??= problem;
  }
  return result;
}
