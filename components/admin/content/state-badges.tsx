import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge';

export function StateBadges({
  deleted,
  active,
  hasDraft,
  scheduled,
  secure,
}: Partial<Record<'deleted' | 'active' | 'hasDraft' | 'scheduled' | 'secure', boolean>>): ReactNode {
  if (deleted) return <Badge tone="bad">In the bin</Badge>;
  return (
    <span className="inline-flex flex-wrap gap-1">
      {active ? <Badge tone="good">Published</Badge> : <Badge>Draft</Badge>}
      {active && hasDraft && <Badge tone="warn">Unpublished changes</Badge>}
      {scheduled && <Badge tone="warn">Scheduled</Badge>}
      {secure && <Badge>Restricted</Badge>}
    </span>
  );
}
