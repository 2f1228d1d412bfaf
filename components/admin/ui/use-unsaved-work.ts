import { useEffect, useEffectEvent } from 'react';
import { saveInTab, readFromTab } from '../../ui/tab-storage';

/** Keeps unsaved work for as long as the tab is open, and hands it back when its screen is returned to. */
export function useUnsavedWork<T>(key: string, unsaved: T | undefined, restore: (work: T) => void): void {
  const handBack = useEffectEvent(restore);
  useEffect(() => {
    const work = readFromTab<T>(key);
    if (work) handBack(work);
  }, [key]);
  useEffect(() => saveInTab(key, unsaved), [key, unsaved]);
}
