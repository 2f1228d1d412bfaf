'use client';

import { useId, type ReactNode } from 'react';
import { areas } from '@/domain/access/permissions';
import { publishedEvents, type EventArea } from '@/domain/events/event';
import { useErrors, useFormAnswer } from '../../ui/action-form';

/** A tick box named `events` for each type of event in these areas. */
export function EventFields({
  offered,
  chosen = [],
}: {
  offered: EventArea[];
  chosen?: string[];
}): ReactNode {
  const { sent } = useFormAnswer();
  const error = useErrors().events;
  const errorId = useId();
  const ticked = sent?.filter(([name]) => name === 'events').map(([, type]) => type) ?? chosen;
  return (
    <div className="space-y-4">
      {error && (
        <p id={errorId} className="font-medium text-bad">
          {error}
        </p>
      )}
      {offered.map((area) => (
        <fieldset key={area}>
          <legend className="font-semibold">{areas[area].name}</legend>
          <div className="grid gap-x-6 sm:grid-cols-2">
            {Object.entries(publishedEvents[area]).map(([type, meaning]) => (
              <label key={type} className="flex min-h-11 items-center gap-3 py-1">
                <input
                  type="checkbox"
                  name="events"
                  value={type}
                  defaultChecked={ticked.includes(type)}
                  aria-invalid={error ? true : undefined}
                  aria-describedby={error && errorId}
                  className="size-6 shrink-0 accent-accent"
                />
                <span>
                  {meaning} <code className="block text-xs text-muted">{type}</code>
                </span>
              </label>
            ))}
          </div>
        </fieldset>
      ))}
    </div>
  );
}
