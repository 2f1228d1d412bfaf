import { endpoint } from '@/app/api/v1/endpoint';
import { readFile } from '@/app/api/v1/read-body';
import { requireRole } from '@/app/viewer';
import { startRun } from '@/services/imports/start-run';

export const POST = endpoint(async (request) => {
  await requireRole('administrator');
  const file = await readFile(request);
  return file.ok ? startRun(file.value) : file;
}, 201);
