'use client';

import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { Button } from './button';

export function PrintButton(): ReactNode {
  const t = useTranslator();
  return (
    <Button onClick={() => print()} className="noscript:hidden">
      {t('ui.print')}
    </Button>
  );
}
