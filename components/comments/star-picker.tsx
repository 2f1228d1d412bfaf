'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { useFormAnswer } from '../ui/action-form';
import { FieldGroup } from '../ui/field';
import { sentValue } from '../ui/form-state';
import { Star } from './stars';

export function StarPicker({ initial }: { initial?: number }): ReactNode {
  const t = useTranslator();
  const state = useFormAnswer();
  const chosen = Number(sentValue(state, 'stars') ?? initial);
  return (
    <FieldGroup label={t('ratings.yourRating')} error={state.problem?.fields?.stars}>
      <div className="flex">
        {[1, 2, 3, 4, 5].map((stars) => (
          <label
            key={stars}
            className="relative flex size-11 items-center justify-center rounded-full fill-none has-checked:fill-accent has-focus-visible:outline-2 [&:has(~label_:checked)]:fill-accent"
          >
            <input
              type="radio"
              name="stars"
              value={stars}
              defaultChecked={stars === chosen}
              aria-label={t('ratings.stars', { count: stars })}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            <Star className="size-8" />
          </label>
        ))}
      </div>
    </FieldGroup>
  );
}
