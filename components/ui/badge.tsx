import type { ReactNode } from 'react';

const tones = {
  plain: 'bg-sand text-muted',
  good: 'bg-good-wash text-good',
  warn: 'bg-warn-wash text-warn',
  bad: 'bg-bad-wash text-bad',
};

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: keyof typeof tones;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={`inline-block rounded-full px-2.5 py-0.5 font-sans text-[0.8125rem] font-semibold tracking-normal whitespace-nowrap ${tones[tone]}`}
    >
      {children}
    </span>
  );
}
