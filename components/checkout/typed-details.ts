'use client';

import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';
import { useFormAnswer } from '../ui/action-form';
import { saveInTab, readFromTab } from '../ui/tab-storage';

const KEY = 'checkout-details';

type Values = Partial<Record<string, string>>;

interface TypedDetails {
  /** Attach this to any element inside the form. */
  ref: RefObject<HTMLDivElement | null>;
  onChange(): void;
  /** The form's fields as they stand. */
  typed: Values;
  /** What was typed on an earlier visit, for the fields to start again from. */
  restored?: Values;
}

/**
 * Follows what is typed at checkout, and keeps it for as long as the tab is open, so that going back to change
 * an option costs nothing. It is given back only while the form starts from the same `defaults`.
 */
export function useTypedDetails(defaults: Values): TypedDetails {
  const { sent = [] } = useFormAnswer();
  const ref = useRef<HTMLDivElement>(null);
  const [details, setDetails] = useState<Pick<TypedDetails, 'typed' | 'restored'>>({
    typed: { ...defaults, ...Object.fromEntries(sent) },
  });
  const { 'address.country': country, ...others } = defaults;
  const start = JSON.stringify(others);
  const read = (): Values =>
    Object.fromEntries(new FormData(ref.current?.closest('form') ?? undefined)) as Values;

  const catchUp = useEffectEvent(() => {
    const kept = readFromTab<{ start: string; country?: string; typed: Values }>(KEY);
    if (kept?.start !== start) return setDetails({ typed: read() });
    // A country that has been chosen since replaces the one that was typed, and the rest is kept.
    const typed = kept.country === country ? kept.typed : { ...kept.typed, 'address.country': country };
    setDetails({ typed, restored: typed });
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- Storage and the form can be read only in the browser.
  useEffect(() => catchUp(), [start]);

  function onChange(): void {
    const typed = read();
    saveInTab(KEY, { start, country, typed });
    setDetails({ ...details, typed });
  }

  return { ref, onChange, ...details };
}

/** Clears the kept checkout details. The page of a completed order renders it. */
export function ForgetDetails(): null {
  useEffect(() => saveInTab(KEY, undefined), []);
  return null;
}
