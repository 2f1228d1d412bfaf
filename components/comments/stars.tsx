import type { ReactNode } from 'react';
import { useTranslator } from '#translator';

export function Star({ className = 'size-4' }: { className?: string }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 24 24"
      strokeWidth={1.5}
      strokeLinejoin="round"
      className={`stroke-accent ${className}`}
    >
      <path d="m12 3.5 2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9-5.3 2.9 1.1-6L3.4 9.8l6-.8L12 3.5Z" />
    </svg>
  );
}

export function Stars({ value }: { value: number }): ReactNode {
  const t = useTranslator();
  return (
    <span role="img" aria-label={t('ratings.outOfFive', { stars: value })} className="inline-flex">
      {[1, 2, 3, 4, 5].map((place) => (
        <Star key={place} className={`size-4 ${place <= Math.round(value) ? 'fill-accent' : 'fill-none'}`} />
      ))}
    </span>
  );
}
