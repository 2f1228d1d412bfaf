import { plainText } from '@/domain/content/plain-text';
import { sanitiseHtml } from './sanitise-html';

/** Turns a title or comment that another system stored as HTML into plain text. */
export function htmlToText(html: string): string {
  return /[<&]/.test(html) ? plainText(sanitiseHtml(html)) : html.trim();
}
