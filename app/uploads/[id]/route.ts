import type { NextRequest } from 'next/server';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { getFile } from '@/infrastructure/files/storage';
import { withRealExtension } from '@/services/uploads/originals/keep-original';
import { uploadKey } from '@/services/uploads/upload-files';
import { attachment, fileResponse } from '../../file-response';
import type { ParamProps } from '../../page-props';
import { currentShopper } from '../../shopper';

/**
 * `size=full` serves the original. `size=view` serves the original if browsers can show its format, and otherwise
 * the preview.
 */
export async function GET(
  { nextUrl: { searchParams } }: NextRequest,
  { params }: ParamProps<'id'>,
): Promise<Response> {
  const upload = await findUpload((await params).id, await currentShopper(), {
    token: searchParams.get('token'),
  });
  if (!upload) return fileResponse(undefined, {});

  const { id, name, contentType } = upload;
  const size = searchParams.get('size');
  const browsersCanShow = contentType !== 'image/tiff';
  if (size === 'full' || (size === 'view' && browsersCanShow))
    return fileResponse(await getFile(uploadKey(id, 'full')), {
      'Content-Type': contentType,
      'Content-Disposition': attachment(
        withRealExtension(name, contentType),
        browsersCanShow ? 'inline' : 'attachment',
      ),
    });
  return fileResponse(await getFile(uploadKey(id, 'preview')), { 'Content-Type': 'image/webp' });
}
