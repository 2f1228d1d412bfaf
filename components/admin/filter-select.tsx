import type { ReactNode } from 'react';

interface FilterSelectProps {
  name: string;
  label: string;
  value: string;
  choices: [value: string, label: string][];
}

/** One more field for a `SearchForm`. */
export function FilterSelect({ name, label, value, choices }: FilterSelectProps): ReactNode {
  return (
    <select name={name} aria-label={label} defaultValue={value} className="control w-auto">
      {choices.map(([choice, words]) => (
        <option key={choice} value={choice}>
          {words}
        </option>
      ))}
    </select>
  );
}
