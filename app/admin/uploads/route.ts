import { endpoint } from '@/app/api/v1/endpoint';
import { readFile } from '@/app/api/v1/read-body';
import { requirePermission } from '@/app/viewer';
import { pictureEditors } from '@/domain/access/permissions';
import { saveFile, savePicture } from '@/services/media/media';

export const POST = endpoint(async (request) => {
  await requirePermission(pictureEditors);
  const file = await readFile(request);
  const save = request.nextUrl.searchParams.get('kind') === 'file' ? saveFile : savePicture;
  return file.ok ? save(file.value) : file;
}, 201);
