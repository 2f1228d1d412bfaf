import type { NextRequest } from 'next/server';
import { findFile } from '@/db/repositories/orders/purchased-files';
import { readId } from '@/domain/shared/ids';
import { getFile } from '@/infrastructure/files/storage';
import { mediaKey } from '@/services/media/media';
import { attachment, fileResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';
import { currentSession } from '../../viewer';

export async function GET({ nextUrl }: NextRequest, { params }: ParamProps<'id'>): Promise<Response> {
  const file = await findFile(readId((await params).id), {
    token: nextUrl.searchParams.get('token'),
    userId: (await currentSession())?.user.id,
  });
  return fileResponse(file && (await getFile(mediaKey(file.id, 'original'))), {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': attachment(file?.name ?? ''),
  });
}
