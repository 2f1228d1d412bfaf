import type { ReactNode } from 'react';
import { withSourceSets } from '@/domain/media/media';
import { StoredHtml } from './stored-html';

/** Shows a content body. Bodies are sanitised before they are stored. */
export function RichText({ html, className = '' }: { html: string; className?: string }): ReactNode {
  return html && <StoredHtml html={withSourceSets(html)} className={`rich-text ${className}`} />;
}
