import type { ReactNode } from 'react';
import { limitsOf, valuesOf } from '@/domain/customisations/option-parts';
import { limitFieldsOf, setupOf } from '@/domain/customisations/setup-of';
import { CheckField, SelectField, TextField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { useOptionDraft, type OptionProps } from './use-option-draft';

function DefaultField({ option }: OptionProps): ReactNode {
  const { patch, fault } = useOptionDraft(option);
  const field = { label: 'Default', error: fault('default') };
  const value = 'default' in option ? option.default : undefined;
  const text = typeof value === 'string' ? value : '';
  const setText = ({ target }: { target: { value: string } }): void =>
    patch({ default: target.value || undefined });

  switch (setupOf(option.kind).defaultInput) {
    case 'select':
      return (
        <SelectField {...field} value={text} onChange={setText}>
          <option value="">None</option>
          {valuesOf(option).map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </SelectField>
      );
    case 'checkbox':
      return (
        <CheckField
          label="On by default"
          checked={value === true}
          onChange={({ target }) => patch({ default: target.checked || undefined })}
        />
      );
    case 'number':
      return (
        <NumberField
          {...field}
          aside={'unit' in option && option.unit}
          value={typeof value === 'number' ? value : undefined}
          onChange={(typed) => patch({ default: typed })}
        />
      );
    case 'text':
      return <TextField {...field} value={text} onChange={setText} />;
    case undefined:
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
      {limitFieldsOf(option.kind).map(([name, { label, input }]) => {
        const value = limits[name];
        return input === 'checkbox' ? (
          <CheckField
            key={name}
            label={label}
            className="self-end"
            checked={value === true}
            onChange={({ target }) => patch({ [name]: target.checked || undefined })}
          />
        ) : (
          <NumberField
            key={name}
            label={label}
            aside={'unit' in option && option.unit}
            value={typeof value === 'number' ? value : undefined}
            error={fault(name)}
            onChange={(typed) => patch({ [name]: typed })}
          />
        );
      })}
    </div>
  );
}
