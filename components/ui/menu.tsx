'use client';

import { useEffect, useRef, type ReactNode } from 'react';

interface MenuProps {
  summary: ReactNode;
  summaryClassName: string;
  className?: string;
  children: ReactNode;
}

/** A drop-down that works without JavaScript. With JavaScript, Escape, a link or a click outside also closes it. */
export function Menu({ summary, summaryClassName, className = '', children }: MenuProps): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    function close(event: MouseEvent | KeyboardEvent): void {
      const menu = ref.current;
      if (!menu?.open || !event.isTrusted || !(event.target instanceof Element)) return;
      if ('key' in event) {
        if (event.key !== 'Escape') return;
        menu.querySelector('summary')?.focus();
      } else if (menu.contains(event.target) && !event.target.closest('a')) return;
      menu.open = false;
    }
    const listening = new AbortController();
    document.addEventListener('click', close, listening);
    document.addEventListener('keydown', close, listening);
    return () => listening.abort();
  }, []);

  return (
    <details
      ref={ref}
      onToggle={({ currentTarget }) => {
        if (currentTarget.open) currentTarget.querySelector('input')?.focus();
      }}
      className={`group ${className}`}
    >
      <summary className={summaryClassName}>{summary}</summary>
      {children}
    </details>
  );
}
