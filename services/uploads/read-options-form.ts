import type { Shopper } from '@/db/repositories/basket/shopper';
import {
  fieldName,
  readOptionFields,
  uploadFieldKey,
  type OptionFields,
} from '@/domain/customisations/option-fields';
import { invalid, type Problem } from '@/domain/shared/result';
import { limitUploads } from './limit-uploads';
import { saveUpload } from './save-upload';

export interface OptionsForm {
  fields: OptionFields;
  /** The names of the files that came with the form, by upload id. */
  uploads: Record<string, string>;
  /** The form fields that now hold the ids of those files. */
  replaced: [name: string, uploadId: string][];
  /** Why a file was refused. */
  problem?: Problem;
}

/**
 * Reads a form's options. Without JavaScript, files arrive with the form, and they are stored even if the form is
 * refused.
 */
export async function readOptionsForm(shopper: Shopper, form: FormData, scope = ''): Promise<OptionsForm> {
  const result: OptionsForm = { fields: readOptionFields(form, scope), uploads: {}, replaced: [] };
  for (const [name, value] of form) {
    const key = uploadFieldKey(name, scope);
    if (!key || typeof value === 'string' || value.size === 0) continue;
    const saved = (await limitUploads(shopper)) ?? (await saveUpload(shopper, value));
    if (saved.ok) {
      result.fields[key] = saved.value.id;
      result.uploads[saved.value.id] = saved.value.name;
      result.replaced.push([scope + fieldName(key), saved.value.id]);
    } else
      result.problem = invalid({ ...result.problem?.fields, [scope + key]: saved.problem.detail }).problem;
  }
  return result;
}
