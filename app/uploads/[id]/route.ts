import type { NextRequest } from 'next/server';
import { currentShopper } from '@/app/shopper';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { getFile } from '@/services/storage';
import { uploadKey } from '@/services/uploads/upload-files';

export async function GET(
  { nextUrl: { searchParams } }: NextRequest,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const upload = await findUpload((await params).id, await currentShopper(), {
    token: searchParams.get('token'),
  });
  const size = searchParams.get('size') === 'full' ? 'full' : 'preview';
  const bytes = upload && (await getFile(uploadKey(upload.id, size)));
  if (!bytes) return new Response('There is no such file.', { status: 404 });

  return new Response(bytes, {
    headers: {
      'Content-Type': size === 'full' ? upload.contentType : 'image/webp',
      'Cache-Control': 'private, no-cache',
    },
  });
}
