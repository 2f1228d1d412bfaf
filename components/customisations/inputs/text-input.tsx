import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { countCharacters } from '@/domain/customisations/kinds/text';
import { Field } from '../../ui/field';
import type { InputProps } from './input-props';

export function TextInput({ option, name, values: [current = ''], onChange, field }: InputProps): ReactNode {
  const t = useTranslator();
  const Control = option.multiline ? 'textarea' : 'input';
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          {/* No maxLength: it counts UTF-16 units, and would silently cut pasted text short. */}
          <Control
            {...control}
            name={name}
            autoComplete="off"
            value={current}
            onChange={({ target }) => onChange(target.value)}
            className={`control pe-24 ${option.multiline ? 'min-h-24' : ''}`}
          />
          {option.maxLength && (
            <span className="pointer-events-none absolute end-3 top-3 text-sm text-muted tabular-nums">
              {t('options.charactersUsed', { count: countCharacters(current.trim()), max: option.maxLength })}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}
