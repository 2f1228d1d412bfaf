import { uploadedFile, uploadRoute } from '@/app/admin/upload-route';
import { requirePermission } from '@/app/viewer';
import { startRun } from '@/services/imports/start-run';

export const POST = uploadRoute(async (request) => {
  await requirePermission('imports:write');
  const file = await uploadedFile(request);
  return file.ok ? startRun(file.value) : file;
});
