import type { ReactNode } from 'react';
import { withSourceSets } from '@/domain/media/media';

/** Shows a content body. Bodies are sanitised before they are stored. */
export function RichText({ html, className = '' }: { html: string; className?: string }): ReactNode {
  return (
    html && (
      <div className={`rich-text ${className}`} dangerouslySetInnerHTML={{ __html: withSourceSets(html) }} />
    )
  );
}
