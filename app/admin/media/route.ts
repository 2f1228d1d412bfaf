import { endpoint } from '@/app/api/v1/endpoint';
import { readFile } from '@/app/api/v1/read-body';
import { requireRole } from '@/app/viewer';
import { saveMedia } from '@/services/uploads/media';

export const POST = endpoint(async (request) => {
  await requireRole('editor');
  const file = await readFile(request);
  return file.ok ? saveMedia(file.value) : file;
}, 201);
