import { useEffect, useEffectEvent } from 'react';
import { saveInTab, readFromTab } from '../../ui/tab-storage';

/** Stores unsaved work while the tab is open, and calls `restore` with it when the user comes back to the screen. */
export function useUnsavedWork<T>(key: string, unsaved: T | undefined, restore: (work: T) => void): void {
  const onRestore = useEffectEvent(restore);
  useEffect(() => {
    const work = readFromTab<T>(key);
    if (work) onRestore(work);
  }, [key]);
  useEffect(() => saveInTab(key, unsaved), [key, unsaved]);
}
