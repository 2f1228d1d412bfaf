import { endpoint } from '@/app/api/v1/endpoint';
import { readFile } from '@/app/api/v1/read-body';
import { requireRole } from '@/app/viewer';
import { saveFile, savePicture } from '@/services/media/media';

export const POST = endpoint(async (request) => {
  await requireRole('editor');
  const file = await readFile(request);
  const save = request.nextUrl.searchParams.get('kind') === 'file' ? saveFile : savePicture;
  return file.ok ? save(file.value) : file;
}, 201);
