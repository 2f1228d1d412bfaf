import type { Shopper } from '@/db/repositories/basket/shopper';
import { readOptionFields, uploadFieldKey, type OptionFields } from '@/domain/options/option-fields';
import { invalid, type Problem } from '@/domain/result';
import { saveUpload } from './save-upload';

export interface OptionsForm {
  fields: OptionFields;
  /** The names of the files that came with the form, by upload id. */
  uploads: Record<string, string>;
  /** Why a file was refused. */
  problem?: Problem;
}

/** Reads a form's options. Without JavaScript, files arrive with it; they are kept even if the form is refused. */
export async function readOptionsForm(shopper: Shopper, form: FormData): Promise<OptionsForm> {
  const result: OptionsForm = { fields: readOptionFields(form), uploads: {} };
  for (const [name, value] of form) {
    const key = uploadFieldKey(name);
    if (!key || typeof value === 'string' || value.size === 0) continue;
    const saved = await saveUpload(shopper, value);
    if (saved.ok) {
      result.fields[key] = saved.value.id;
      result.uploads[saved.value.id] = saved.value.name;
    } else result.problem = invalid({ ...result.problem?.fields, [key]: saved.problem.detail }).problem;
  }
  return result;
}
