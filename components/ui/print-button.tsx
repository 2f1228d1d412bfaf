'use client';

import { useTranslator } from '#translator';
import type { ReactNode } from 'react';
import { Button } from './button';

export function PrintButton(): ReactNode {
  const t = useTranslator();
  return (
    <Button onClick={() => print()} className="noscript:hidden">
      {t('ui.print')}
    </Button>
  );
}
