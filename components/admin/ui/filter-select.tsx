import type { ReactNode } from 'react';
import type { Choice } from '../../ui/choices';

interface FilterSelectProps {
  name: string;
  label: string;
  value: string;
  choices: Choice[];
}

/** A drop-down filter to put inside a `SearchForm`. */
export function FilterSelect({ name, label, value, choices }: FilterSelectProps): ReactNode {
  return (
    <select
      name={name}
      aria-label={label}
      defaultValue={value}
      className="control w-auto max-sm:w-36 sm:max-w-56"
    >
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}
