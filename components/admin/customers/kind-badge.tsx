import type { ReactNode } from 'react';
import type { Customer } from '@/db/repositories/customers/find-customers';
import { Badge } from '../../ui/badge';

export function KindBadge({ kind, hasAccount }: Pick<Customer, 'kind' | 'hasAccount'>): ReactNode {
  if (kind === 'organisation') return <Badge tone="warn">Organisation</Badge>;
  return hasAccount ? <Badge tone="good">Has an account</Badge> : <Badge>No account</Badge>;
}
