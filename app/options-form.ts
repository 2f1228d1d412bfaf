import { echo, type FormState } from '@/components/ui/form-state';
import { fieldName } from '@/domain/options/option-fields';
import type { Problem } from '@/domain/result';
import type { OptionsForm } from '@/services/uploads/read-options-form';

/** Gives a form of options back as it was sent, with any file that came with it now standing as an upload. */
export function returnOptions(
  form: FormData,
  { fields, uploads }: OptionsForm,
  problem?: Problem,
): FormState {
  const uploaded = Object.entries(fields).flatMap(([key, id]): [string, string][] =>
    typeof id === 'string' && Object.hasOwn(uploads, id) ? [[fieldName(key), id]] : [],
  );
  const rest = echo(form).filter(([name]) => !uploaded.some(([replaced]) => replaced === name));
  return { problem, uploads, sent: [...rest, ...uploaded] };
}
