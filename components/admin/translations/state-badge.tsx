import type { ReactNode } from 'react';
import type { TranslationState } from '@/domain/languages/translations';
import { stateNames } from '@/domain/translations/translatable';
import { Badge } from '../../ui/badge';

const tones = { missing: 'plain', outdated: 'warn', current: 'good' } as const;

export function StateBadge({ state }: { state: TranslationState }): ReactNode {
  return <Badge tone={tones[state]}>{stateNames[state]}</Badge>;
}
