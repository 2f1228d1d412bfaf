import { randomUUID } from 'node:crypto';
import { addRun } from '@/db/repositories/imports/runs';
import { ok, type Result } from '@/domain/shared/result';
import { putFile } from '@/infrastructure/files/storage';
import { displayName } from '../uploads/read-picture';
import { runKey } from './run-files';

export async function startRun(file: File): Promise<Result<{ id: string }>> {
  const id = randomUUID();
  await putFile(runKey(id, 'file'), new Uint8Array(await file.arrayBuffer()));
  await addRun(id, displayName(file.name));
  return ok({ id });
}
