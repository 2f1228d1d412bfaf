import { listEnabledTypes } from '@/db/repositories/content/types';
import { feedPath, rssFeed } from '@/services/content/rss-feed';
import { textResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';

export async function GET(_request: Request, { params }: ParamProps<'name'>): Promise<Response> {
  const { name } = await params;
  const info = (await listEnabledTypes()).find((type) => type.feed && feedPath(type) === `/feeds/${name}`);
  return textResponse(info && (await rssFeed(info)), 'application/rss+xml');
}
