import type { ReactNode } from 'react';
import { Icon, type IconName } from './icon';

interface EmptyStateProps {
  heading: string;
  level?: 'h1' | 'h2';
  icon?: IconName;
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({
  heading,
  level: Heading = 'h2',
  icon = 'reel',
  action,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center py-16 text-center">
      <span className="rounded-full bg-sand p-5 text-accent">
        <Icon name={icon} className="size-9" />
      </span>
      <Heading className="mt-6 text-2xl sm:text-3xl">{heading}</Heading>
      <p className="mt-3 text-muted">{children}</p>
      {action && <div className="mt-7">{action}</div>}
    </div>
  );
}
