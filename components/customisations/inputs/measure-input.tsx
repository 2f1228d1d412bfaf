import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeRange, unitOf } from '@/domain/customisations/kinds/measure';
import { unitNames } from '@/domain/customisations/length';
import { decimalMarkIn } from '@/domain/shared/money';
import { Field } from '../../ui/field';
import { rich } from '../../words/rich';
import { hidden } from '../../words/tags';
import { joinNotes, type InputProps } from './input-props';

export function MeasureInput({
  option,
  name,
  values: [current = ''],
  onChange,
  field,
}: InputProps): ReactNode {
  const t = useTranslator();
  const unit = t.say(unitNames[unitOf(option)]);
  const label = rich(t, 'measures.label', { option: option.label, unit, hidden });
  // A stored length is shown with the reader's decimal mark, unless three decimals would make that ambiguous.
  const [opening] = useState(current);
  const isStored = current === opening && /^\d+\.\d\d?$/.test(current);
  return (
    <Field {...field} label={label} aside={joinNotes(t.say(describeRange(option)), field.aside)}>
      {(control) => (
        <div className="relative">
          {/* Text, not a number input, so that "135,5" and "1355 mm" reach the parser. */}
          <input
            {...control}
            name={name}
            inputMode="decimal"
            autoComplete="off"
            value={isStored ? current.replace('.', decimalMarkIn(t.locale)) : current}
            onChange={({ target }) => onChange(target.value)}
            className="control pe-14"
          />
          <span
            aria-hidden
            className="pointer-events-none absolute inset-y-0 end-3 flex items-center text-muted"
          >
            {unit}
          </span>
        </div>
      )}
    </Field>
  );
}
