import { endpoint } from '@/app/api/v1/endpoint';
import { readFile } from '@/app/api/v1/read-body';
import { requirePermission } from '@/app/viewer';
import { startRun } from '@/services/imports/start-run';

export const POST = endpoint(async (request) => {
  await requirePermission('imports:write');
  const file = await readFile(request);
  return file.ok ? startRun(file.value) : file;
}, 201);
