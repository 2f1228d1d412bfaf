import type { ReactNode } from 'react';
import { dateRange } from '@/domain/customisations/kinds/date';
import { TextField } from '../../ui/field';
import type { InputProps } from './input-props';

export function DateInput({
  option,
  form,
  name,
  values: [current = ''],
  onChange,
  field,
}: InputProps): ReactNode {
  const { earliest, latest } = dateRange(option, form.context.today);
  return (
    <TextField
      {...field}
      type="date"
      name={name}
      min={earliest}
      max={latest}
      value={current}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
