'use client';

import type { ReactNode } from 'react';
import { withLinksChanged } from '@/domain/languages/addresses';
import { useLocalPath } from '../ui/language-prefix';

/** HTML that was sanitised before it was stored. Its links to the shop stay in the page's language. */
export function StoredHtml({ html, className }: { html: string; className: string }): ReactNode {
  const localHtml = withLinksChanged(html, useLocalPath());
  return <div className={className} dangerouslySetInnerHTML={{ __html: localHtml }} />;
}
