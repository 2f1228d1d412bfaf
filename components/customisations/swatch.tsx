import type { ReactNode } from 'react';

/** A colour, or a small picture such as a weave. */
export function Swatch({ swatch, className = 'size-4' }: { swatch: string; className?: string }): ReactNode {
  const style = swatch.startsWith('#') ? { backgroundColor: swatch } : { backgroundImage: `url(${swatch})` };
  return (
    <span
      aria-hidden
      className={`inline-block shrink-0 rounded-full bg-cover inset-ring inset-ring-ink/15 forced-color-adjust-none ${className}`}
      style={style}
    />
  );
}
