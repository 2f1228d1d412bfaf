import type { ParamProps } from '@/app/page-props';
import { getMedia } from '@/services/uploads/media';

export async function GET(_request: Request, { params }: ParamProps<'name'>): Promise<Response> {
  const bytes = await getMedia((await params).name);
  if (!bytes) return new Response('There is no such file.', { status: 404 });
  return new Response(bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
}
