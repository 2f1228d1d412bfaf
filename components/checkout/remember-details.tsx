'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { keep, readKept } from '../ui/tab-storage';

const KEY = 'checkout-details';

type Control = HTMLInputElement | HTMLSelectElement;

/**
 * Keeps what is typed into the fields inside it for as long as the tab is open, so that going back to change
 * an option costs nothing. It is given back only while the form starts from the same `defaults`.
 */
export function RememberDetails({
  defaults,
  className,
  children,
}: {
  defaults: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const controls = (): Control[] => [...(element.current?.querySelectorAll<Control>('[autocomplete]') ?? [])];

  useEffect(() => {
    const kept = readKept<{ defaults: string; values: Record<string, string> }>(KEY);
    if (kept?.defaults === defaults)
      for (const control of controls()) control.value = kept.values[control.name] || control.value;
  }, [defaults]);

  function remember(): void {
    keep(KEY, { defaults, values: Object.fromEntries(controls().map(({ name, value }) => [name, value])) });
  }

  return (
    <div ref={element} onInput={remember} className={className}>
      {children}
    </div>
  );
}

/** For the page that follows checkout. */
export function ForgetDetails(): ReactNode {
  useEffect(() => keep(KEY, undefined), []);
  return null;
}
