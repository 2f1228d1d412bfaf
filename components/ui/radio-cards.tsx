import type { ReactNode } from 'react';
import { FieldGroup } from './field';

export interface RadioCard {
  value: string;
  label: string;
  note?: string;
  aside?: string;
}

interface RadioCardsProps {
  label: string;
  name: string;
  cards: RadioCard[];
  chosen?: string;
  error?: string;
}

/** Radio buttons shown as cards. A single card has no button, since there is nothing to choose. */
export function RadioCards({ label, name, cards, chosen, error }: RadioCardsProps): ReactNode {
  return (
    // The key resets the inputs when the choices change.
    <FieldGroup
      key={cards.map(({ value }) => value).join()}
      label={<span className="font-serif text-2xl font-normal tracking-tight">{label}</span>}
      error={error}
    >
      <div className="mt-2 space-y-2">
        {cards.map(({ value, label: title, note, aside }) => (
          <label
            key={value}
            className="flex items-start gap-3 rounded-lg border bg-white p-4 has-checked:border-ink has-checked:ring-1 has-checked:ring-ink"
          >
            {cards.length > 1 ? (
              <input
                type="radio"
                name={name}
                value={value}
                defaultChecked={value === chosen}
                className="size-6 shrink-0 accent-accent"
              />
            ) : (
              <input type="hidden" name={name} value={value} />
            )}
            <span className="min-w-0 flex-1">
              <strong className="block font-semibold">{title}</strong>{' '}
              {note && <span className="block text-sm text-muted">{note}</span>}
            </span>{' '}
            {aside && <span className="font-medium tabular-nums">{aside}</span>}
          </label>
        ))}
      </div>
    </FieldGroup>
  );
}
