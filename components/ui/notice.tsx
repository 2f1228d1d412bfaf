import type { ReactNode } from 'react';
import { Icon } from './icon';

const tones = {
  good: { icon: 'check', colours: 'bg-good-wash text-good' },
  info: { icon: 'info', colours: 'bg-warn-wash text-warn' },
  bad: { icon: 'warning', colours: 'bg-bad-wash text-bad' },
} as const;

interface NoticeProps {
  tone: keyof typeof tones;
  role?: 'alert' | 'status';
  className?: string;
  children: ReactNode;
}

export function Notice({ tone, role, className = '', children }: NoticeProps): ReactNode {
  return (
    <div
      role={role}
      className={`flex gap-2.5 rounded-lg px-3.5 py-3 text-sm ${tones[tone].colours} ${className}`}
    >
      <Icon name={tones[tone].icon} />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
