import { plainText } from '@/domain/content/plain-text';
import { sanitiseHtml } from './sanitise-html';

/** The words of a title or comment that another system kept as HTML. */
export function htmlToText(html: string): string {
  return /[<&]/.test(html) ? plainText(sanitiseHtml(html)) : html.trim();
}
