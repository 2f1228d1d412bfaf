import type { ReactNode } from 'react';
import type { OptionKind, OptionLimits } from '@/domain/customisations/option';
import { limitsOf } from '@/domain/customisations/option-parts';
import { CheckField, SelectField, TextField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { useOptionDraft, type OptionProps } from './use-option-draft';

const numericLimits: Partial<Record<OptionKind, [Exclude<keyof OptionLimits, 'multiline'>, string][]>> = {
  measure: [
    ['min', 'Smallest'],
    ['max', 'Largest'],
    ['step', 'Step'],
  ],
  text: [
    ['minLength', 'Fewest characters'],
    ['maxLength', 'Most characters'],
  ],
  multi: [['maxChoices', 'Most ticks']],
  date: [
    ['minDaysAhead', 'Fewest days ahead'],
    ['maxDaysAhead', 'Most days ahead'],
  ],
};

function DefaultField({ option }: OptionProps): ReactNode {
  const { patch, fault } = useOptionDraft(option);
  const field = { label: 'Default', error: fault('default') };
  const setText = ({ target }: { target: { value: string } }): void =>
    patch({ default: target.value || undefined });
  switch (option.kind) {
    case 'choice':
      return (
        <SelectField {...field} value={option.default ?? ''} onChange={setText}>
          <option value="">None</option>
          {option.values.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </SelectField>
      );
    case 'toggle':
      return (
        <CheckField
          label="On by default"
          checked={option.default ?? false}
          onChange={({ target }) => patch({ default: target.checked || undefined })}
        />
      );
    case 'measure':
      return (
        <NumberField
          {...field}
          aside={option.unit}
          value={option.default}
          onChange={(value) => patch({ default: value })}
        />
      );
    case 'text':
    case 'colour':
      return <TextField {...field} value={option.default ?? ''} onChange={setText} />;
    default:
      // A `multi` is given its defaults value by value; dates and uploads have none.
      return null;
  }
}

/** An option's default, and the limits that its kind can have. */
export function LimitFields({ option }: OptionProps): ReactNode {
  const { patch, fault } = useOptionDraft(option);
  const limits = limitsOf(option);
  return (
    <div className="grid grid-cols-2 items-start gap-3 empty:hidden sm:grid-cols-4">
      <DefaultField option={option} />
      {numericLimits[option.kind]?.map(([name, label]) => (
        <NumberField
          key={name}
          label={label}
          aside={option.kind === 'measure' && option.unit}
          value={limits[name]}
          error={fault(name)}
          onChange={(value) => patch({ [name]: value })}
        />
      ))}
      {option.kind === 'text' && (
        <CheckField
          label="Several lines"
          className="self-end"
          checked={limits.multiline ?? false}
          onChange={({ target }) => patch({ multiline: target.checked || undefined })}
        />
      )}
    </div>
  );
}
