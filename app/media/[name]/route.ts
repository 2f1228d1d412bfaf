import type { NextRequest } from 'next/server';
import { pictureAccess } from '@/db/repositories/media/media';
import { MEDIA_WIDTHS, mediaIdOf } from '@/domain/media/media';
import { getFile } from '@/infrastructure/files/storage';
import { mediaKey } from '@/services/media/media';
import { fileResponse } from '../../file-response';
import { currentSession } from '../../viewer';

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  const id = mediaIdOf(nextUrl.pathname);
  const access = id ? await pictureAccess(id, (await currentSession())?.user.id) : 'refused';
  const width = MEDIA_WIDTHS.find((each) => String(each) === nextUrl.searchParams.get('w')) ?? 1_600;
  // A public picture is cached for only a day, because the content that uses it may be restricted later.
  return fileResponse(id && access !== 'refused' ? await getFile(mediaKey(id, width)) : undefined, {
    'Content-Type': 'image/webp',
    ...(access === 'public' && { 'Cache-Control': 'public, max-age=86400' }),
  });
}
