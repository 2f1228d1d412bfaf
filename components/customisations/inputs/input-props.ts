import type { ProductOption } from '@/domain/customisations/option';
import type { FieldProps } from '../../ui/field';
import type { OptionForm } from '../use-option-form';

/** What every kind's input is given. */
export interface InputProps {
  option: ProductOption;
  form: OptionForm;
  name: string;
  /** The current values. Every kind but `multi` has at most one. */
  values: string[];
  onChange: (value: string | string[]) => void;
  field: FieldProps;
}

export function joinNotes(...notes: (string | false | undefined)[]): string | undefined {
  return notes.filter(Boolean).join(' · ') || undefined;
}
