import { getPublicShop } from '@/db/repositories/settings/settings';
import { prefixOf } from '@/domain/languages/language';
import { absoluteUrl } from '@/infrastructure/environment';
import { textResponse } from '../file-response';

export const dynamic = 'force-dynamic';

/** Filters and options multiply addresses without adding pages. */
const UNWANTED = ['/admin/', '/api/', '/search?', '/*?*custom=', '/*?*option=', '/*?*min='];

export async function GET(): Promise<Response> {
  const searches = (await getPublicShop()).languages.slice(1).map((tag) => `${prefixOf(tag)}/search?`);
  const lines = [
    'User-agent: *',
    ...[...UNWANTED, ...searches].map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${absoluteUrl('/sitemap.xml')}`,
    '',
  ];
  return textResponse(lines.join('\n'), 'text/plain');
}
