import { parsePageNumber } from '@/domain/catalogue/listing';
import { sitemapPart } from '@/services/content/sitemap';
import { textResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';

export async function GET(_request: Request, { params }: ParamProps<'part'>): Promise<Response> {
  const page = parsePageNumber((await params).part.replace(/\.xml$/, ''));
  return textResponse(page ? await sitemapPart(page) : undefined, 'application/xml');
}
