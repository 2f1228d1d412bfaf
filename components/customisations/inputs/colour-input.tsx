import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { colourOf } from '@/domain/products/picture';
import { Field } from '../../ui/field';
import type { InputProps } from './input-props';

export function ColourInput({
  option,
  form,
  name,
  values: [current = ''],
  onChange,
  field,
}: InputProps): ReactNode {
  const t = useTranslator();
  return (
    <Field {...field}>
      {(control) => (
        <div className="flex gap-2">
          {/* A picker always has a colour, so the code beside it is what is sent: it can be left empty. */}
          <input
            type="color"
            aria-label={t('options.pickColour', { option: option.label })}
            value={colourOf(option, form.configuration.selections[option.key]) ?? '#ffffff'}
            onChange={({ target }) => onChange(target.value)}
            className="h-11 w-16 shrink-0 cursor-pointer rounded-lg border border-edge bg-white p-1 noscript:hidden"
          />
          <input
            {...control}
            name={name}
            placeholder={t('options.colourExample')}
            autoComplete="off"
            spellCheck={false}
            value={current}
            onChange={({ target }) => onChange(target.value)}
            className="control"
          />
        </div>
      )}
    </Field>
  );
}
