import { absoluteUrl } from '@/infrastructure/environment';
import { textResponse } from '../file-response';

export const dynamic = 'force-dynamic';

/** Filters and options multiply addresses without adding pages. */
const UNWANTED = ['/admin/', '/api/', '/search?', '/*?*custom=', '/*?*option=', '/*?*min='];

export function GET(): Promise<Response> {
  const lines = [
    'User-agent: *',
    ...UNWANTED.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${absoluteUrl('/sitemap.xml')}`,
    '',
  ];
  return textResponse(lines.join('\n'), 'text/plain');
}
