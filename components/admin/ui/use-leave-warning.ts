import { useEffect, useEffectEvent } from 'react';
import { isReloading } from '../../ui/reload-after-upgrade';

/** A page may have several unsaved forms, and asks once for them all. */
const asked = new WeakSet<Event>();

/** Asks before the page is closed with unsaved work. It asks before a link is followed too, unless it can save. */
export function useLeaveWarning(unsaved: boolean, save?: () => void): void {
  const beforeFollowing = useEffectEvent((event: MouseEvent) => {
    const link = event.target instanceof Element && event.target.closest('a[href]:not([target], [download])');
    if (!link || event.defaultPrevented || event.metaKey || event.ctrlKey) return;
    if (save) return save();
    if (asked.has(event)) return;
    asked.add(event);
    if (!confirm('Leave without saving your changes?')) event.preventDefault();
  });
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    // The reload that follows an upgrade keeps the work, so there is nothing to ask.
    addEventListener('beforeunload', (event) => isReloading() || event.preventDefault(), listening);
    document.addEventListener('click', beforeFollowing, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [unsaved]);
}
