import { useState, type ReactNode } from 'react';
import { CheckField, FieldGroup, TextField } from '../../ui/field';
import type { FieldInputProps } from './field-input-props';

function splitTags(text: string): string[] {
  return text
    .split(',')
    .map((tag) => tag.trim())
    .filter(Boolean);
}

export function TagsField({ field, value, onChange }: FieldInputProps<string[]>): ReactNode {
  const [text, setText] = useState(value.join(', '));
  return (
    <TextField
      {...field}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        onChange(splitTags(target.value));
      }}
    />
  );
}

interface TicksFieldProps extends FieldInputProps<number[]> {
  choices: { id: number; name: string; depth?: number }[];
  empty: string;
}

export function CheckboxListField({ field, value, onChange, choices, empty }: TicksFieldProps): ReactNode {
  return (
    <FieldGroup {...field}>
      <div className="max-h-56 overflow-y-auto rounded-lg border px-2 py-1">
        {choices.length === 0 && <p className="py-1 text-muted">{empty}</p>}
        {choices.map(({ id, name, depth = 0 }) => (
          <div key={id} style={{ paddingLeft: `${depth}rem` }}>
            <CheckField
              label={<span className="font-normal">{name}</span>}
              checked={value.includes(id)}
              onChange={({ target }) =>
                onChange(target.checked ? [...value, id] : value.filter((other) => other !== id))
              }
            />
          </div>
        ))}
      </div>
    </FieldGroup>
  );
}
