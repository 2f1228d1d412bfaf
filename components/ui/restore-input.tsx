'use client';

import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { findEarlyInput, replay, type EarlyInput } from './early-input';
import { markTouched, restoreTyping } from './reload-after-upgrade';
import { UpgradeNotice } from './upgrade-notice';

/**
 * Tells React of what was typed or chosen before the page's script arrived, or before an upgrade made the page reload.
 * Then it marks the page as ready.
 */
export function RestoreInput(): ReactNode {
  const early = useRef<EarlyInput[]>([]);
  const [settled, setSettled] = useState(false);
  const [wasUpgraded, setWasUpgraded] = useState(false);
  // Read before other components' effects fill in their forms, and replayed over what those have rendered.
  useLayoutEffect(() => void (early.current = findEarlyInput()), []);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- This render is batched with the others' first.
  useEffect(() => setSettled(true), []);
  useEffect(() => {
    if (!settled) return;
    document.addEventListener('change', markTouched);
    document.addEventListener('input', markTouched);
    queueMicrotask(async () => {
      if (await restoreTyping()) setWasUpgraded(true);
      for (const input of early.current.splice(0)) await replay(input);
      document.documentElement.dataset.ready = '';
    });
  }, [settled]);
  return wasUpgraded && <UpgradeNotice onClose={() => setWasUpgraded(false)} />;
}
