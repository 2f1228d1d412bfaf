import type { ReactNode } from 'react';
import { stepsLeft, type ChecklistStep } from '@/domain/settings/checklist';
import { plural } from '@/domain/shared/plural';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import { Icon } from '../../ui/icon';
import { RowLink } from '../ui/table';

function StatusBadge({ needed, optional }: Pick<ChecklistStep, 'needed' | 'optional'>): ReactNode {
  if (!needed) return <Badge tone="good">Done</Badge>;
  return optional ? <Badge tone="plain">Optional</Badge> : <Badge tone="warn">To do</Badge>;
}

export function Checklist({ steps }: { steps: ChecklistStep[] }): ReactNode {
  const left = stepsLeft(steps);
  return (
    <Card
      heading={left === 0 ? 'Ready to go live' : `${plural(left, 'thing')} to do before going live`}
      intro="Each is ticked as soon as it is done."
    >
      <ul className="divide-y border-t">
        {steps.map(({ name, needed, url, optional }) => (
          <li key={name} aria-label={name} className="flex items-start gap-3 py-3">
            <span
              className={`mt-0.5 grid size-6 shrink-0 place-items-center rounded-full ${needed ? 'border-2 border-edge' : 'bg-good text-white'}`}
            >
              {!needed && <Icon name="check" className="size-4" />}
            </span>
            <div className="min-w-0 flex-1">
              {url ? <RowLink href={url}>{name}</RowLink> : <p className="py-0.5 font-medium">{name}</p>}
              {needed && <p className="text-muted">{needed}</p>}
            </div>
            <StatusBadge needed={needed} optional={optional} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
