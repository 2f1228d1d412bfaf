'use client';

import type { ReactNode } from 'react';
import { useFormAnswer } from '../../ui/action-form';
import { CopyField } from '../../ui/copy-field';

/** The new key or link that the enclosing form's action returned, ready to copy. */
export function ShownOnce({ label }: { label: string }): ReactNode {
  const { shownOnce } = useFormAnswer();
  return shownOnce && <CopyField key={shownOnce} label={label} value={shownOnce} />;
}
