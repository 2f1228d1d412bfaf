import { useEffect } from 'react';

/** Asks before unsaved work is left behind, whether by closing the page or by following a link. */
export function useLeaveWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    addEventListener('beforeunload', (event) => event.preventDefault(), listening);
    document.addEventListener(
      'click',
      (event) => {
        const link = event.target instanceof Element && event.target.closest('a[href]:not([target])');
        if (link && !event.metaKey && !event.ctrlKey && !confirm('Leave without saving your changes?'))
          event.preventDefault();
      },
      { capture: true, signal: listening.signal },
    );
    return () => listening.abort();
  }, [unsaved]);
}
