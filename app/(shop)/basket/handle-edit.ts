import { refresh } from 'next/cache';
import { sentFields, type FormState } from '@/components/ui/form-state';
import type { Shopper } from '@/db/repositories/basket/shopper';
import type { Edit } from '@/domain/basket/apply-edit';
import type { Edited } from '@/domain/basket/basket';
import { readEditForm } from '@/domain/basket/edit-form';
import { orBusy } from '@/domain/shared/busy';
import { message } from '@/domain/shared/phrase';
import { fail, type Result } from '@/domain/shared/result';
import { readOptionsForm } from '@/services/uploads/read-options-form';
import { returnOptions } from '../../options-form';
import { getTranslator } from '../../translator';

/** Answers any of the forms on a list of lines, whether they are a basket's or a saved order's. */
export async function handleEdit(
  shopper: Shopper,
  form: FormData,
  apply: (edit: Edit) => Promise<Result<Edited>>,
): Promise<FormState> {
  const t = await getTranslator();
  const options = await readOptionsForm(shopper, form);
  if (options.problem) return returnOptions(form, options, options.problem);

  const edit = readEditForm(form, options.fields);
  const result = edit ? await orBusy(apply(edit)) : fail('invalid', message('basketEdits.notAnEdit'));
  refresh();
  return result.ok
    ? { notices: result.value.notices.map((notice) => t.say(notice)), sent: sentFields(form) }
    : returnOptions(form, options, result.problem);
}
