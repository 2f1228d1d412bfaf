import { useEffect, useEffectEvent } from 'react';
import { keep, readKept } from '../../ui/tab-storage';

/** Keeps unsaved work for as long as the tab is open, and hands it back when its screen is returned to. */
export function useKept<T>(key: string, unsaved: T | undefined, restore: (work: T) => void): void {
  const handBack = useEffectEvent(restore);
  useEffect(() => {
    const work = readKept<T>(key);
    if (work) handBack(work);
  }, [key]);
  useEffect(() => keep(key, unsaved), [key, unsaved]);
}
