'use client';

import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { findEarlyInput, replay, type EarlyInput } from './early-input';
import { markTouched, restoreTyping } from './reload-after-upgrade';
import { UpgradeNotice } from './upgrade-notice';

/**
 * Restores what was typed before an upgrade reloaded the page, and replays what was typed in `data-replay-input` forms
 * before the script arrived. Then it sets `data-ready` on the page, which browser tests wait for.
 */
export function RestoreInput(): ReactNode {
  const early = useRef<EarlyInput[]>([]);
  const [hasMounted, setHasMounted] = useState(false);
  const [wasUpgraded, setWasUpgraded] = useState(false);
  // The input is read before other components' effects fill in their forms, and replayed after those have rendered.
  useLayoutEffect(() => {
    early.current = findEarlyInput();
  }, []);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- React batches this with other components' mount effects.
  useEffect(() => setHasMounted(true), []);
  useEffect(() => {
    if (!hasMounted) return;
    document.addEventListener('change', markTouched);
    document.addEventListener('input', markTouched);
    queueMicrotask(async () => {
      if (await restoreTyping()) setWasUpgraded(true);
      for (const input of early.current.splice(0)) await replay(input);
      document.documentElement.dataset.ready = '';
    });
  }, [hasMounted]);
  return wasUpgraded && <UpgradeNotice onClose={() => setWasUpgraded(false)} />;
}
