import type { NextRequest } from 'next/server';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { getFile } from '@/services/storage';
import { uploadKey } from '@/services/uploads/upload-files';
import { fileResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';
import { currentShopper } from '../../shopper';

export async function GET(
  { nextUrl: { searchParams } }: NextRequest,
  { params }: ParamProps<'id'>,
): Promise<Response> {
  const upload = await findUpload((await params).id, await currentShopper(), {
    token: searchParams.get('token'),
  });
  const size = searchParams.get('size') === 'full' ? 'full' : 'preview';
  return fileResponse(upload && (await getFile(uploadKey(upload.id, size))), {
    'Content-Type': (size === 'full' && upload?.contentType) || 'image/webp',
  });
}
