'use client';

import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { findEarlyInput, replay, type EarlyInput } from './early-input';

async function finish(inputs: EarlyInput[]): Promise<void> {
  for (const input of inputs) await replay(input);
  document.documentElement.dataset.ready = '';
}

/** Tells React of what was typed or chosen before the page's script arrived, and marks the page as ready. */
export function CatchUp(): null {
  const early = useRef<EarlyInput[]>([]);
  const [settled, setSettled] = useState(false);
  // Read before other components' effects fill in their forms, and replayed over what those have rendered.
  useLayoutEffect(() => void (early.current = findEarlyInput()), []);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- This render is batched with the others' first.
  useEffect(() => setSettled(true), []);
  useEffect(() => {
    if (settled) queueMicrotask(() => void finish(early.current.splice(0)));
  }, [settled]);
  return null;
}
