import { useEffect, useEffectEvent } from 'react';
import { isReloading } from '../../ui/reload-after-upgrade';

/** The clicks that the user has been asked about, so that a page with several unsaved forms asks only once. */
const asked = new WeakSet<Event>();

/** Asks before the page is closed with unsaved work. When a link is clicked, it calls `save` if given, or else asks. */
export function useLeaveWarning(unsaved: boolean, save?: () => void): void {
  const onLinkClick = useEffectEvent((event: MouseEvent) => {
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
    const onUnload = (event: Event): void => {
      // The reload that follows an upgrade keeps the work, so there is nothing to ask.
      if (!isReloading()) event.preventDefault();
    };
    addEventListener('beforeunload', onUnload, listening);
    document.addEventListener('click', onLinkClick, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [unsaved]);
}
