import type { ProductOption } from '@/domain/customisations/option';
import type { FieldProps } from '../../ui/field';
import type { OptionForm } from '../use-option-form';

/** What every kind's input is given. */
export interface InputProps {
  option: ProductOption;
  form: OptionForm;
  name: string;
  /** The current values. There is at most one, unless the kind's answer is a list. */
  values: string[];
  onChange: (value: string | string[]) => void;
  field: FieldProps & { aside?: string };
}

export function joinNotes(...notes: (string | false | undefined)[]): string | undefined {
  return notes.filter(Boolean).join(' · ') || undefined;
}
