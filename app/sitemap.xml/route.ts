import { sitemap } from '@/services/content/sitemap';
import { textResponse } from '../file-response';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  return textResponse(await sitemap(), 'application/xml');
}
