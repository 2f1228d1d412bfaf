import type { ReactNode } from 'react';
import { describeRange, unitOf } from '@/domain/customisations/kinds/measure';
import { Field } from '../../ui/field';
import type { InputProps } from './input-props';

export function MeasureInput({
  option,
  name,
  values: [current = ''],
  onChange,
  field,
}: InputProps): ReactNode {
  const label = (
    <>
      {field.label} <span className="sr-only">in {unitOf(option)}</span>
    </>
  );
  return (
    <Field {...field} label={label} aside={[describeRange(option), field.aside].filter(Boolean).join(' · ')}>
      {(control) => (
        <div className="relative">
          {/* Text, not a number input, so that "135,5" and "1355 mm" reach the parser. */}
          <input
            {...control}
            name={name}
            inputMode="decimal"
            autoComplete="off"
            value={current}
            onChange={({ target }) => onChange(target.value)}
            className="control pe-12"
          />
          <span
            aria-hidden
            className="pointer-events-none absolute inset-y-0 end-3 flex items-center text-muted"
          >
            {unitOf(option)}
          </span>
        </div>
      )}
    </Field>
  );
}
