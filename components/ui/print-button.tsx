'use client';

import type { ReactNode } from 'react';
import { Button } from './button';

export function PrintButton(): ReactNode {
  return (
    <Button onClick={() => print()} className="noscript:hidden">
      Print
    </Button>
  );
}
