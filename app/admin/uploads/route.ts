import { uploadedFile, uploadRoute } from '@/app/admin/upload-route';
import { requirePermission } from '@/app/viewer';
import { pictureEditors } from '@/domain/access/permissions';
import { saveFile, savePicture } from '@/services/media/media';

export const POST = uploadRoute(async (request) => {
  await requirePermission(pictureEditors);
  const file = await uploadedFile(request);
  const save = request.nextUrl.searchParams.get('kind') === 'file' ? saveFile : savePicture;
  return file.ok ? save(file.value) : file;
});
