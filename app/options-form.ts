import { sentFields, type FormState } from '@/components/ui/form-state';
import type { Problem } from '@/domain/shared/result';
import type { OptionsForm } from '@/services/uploads/read-options-form';
import { inWords } from './form-action';

/** Gives a form of options back as it was sent, with any file that came with it now standing as an upload. */
export async function returnOptions(
  form: FormData,
  { uploads, replaced }: Pick<OptionsForm, 'uploads' | 'replaced'>,
  problem?: Problem,
): Promise<FormState> {
  const rest = sentFields(form).filter(([name]) => !replaced.some(([other]) => other === name));
  return { problem: problem && (await inWords(problem)), uploads, sent: [...rest, ...replaced] };
}
