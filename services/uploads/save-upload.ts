import { randomUUID } from 'node:crypto';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { recordUpload, type Upload } from '@/db/repositories/uploads/uploads';
import { limits } from '@/domain/limits';
import { UPLOAD_TOO_LARGE } from '@/domain/options/kinds/upload';
import { fail, type Result } from '@/domain/result';
import { putFile } from '../storage';
import { cleanPhoto } from './clean-photo';
import { deleteUploadFiles, uploadKey } from './upload-files';

function displayName(fileName: string): string {
  const last = fileName.split(/[\\/]/).at(-1) ?? '';
  return (
    last
      .slice(-120)
      .replace(/[\p{Cc}\p{Cs}\p{Cf}]/gu, '')
      .trim() || 'Photo'
  );
}

/** Checks, cleans and keeps a shopper's picture. The files go first, so that no row names a missing one. */
export async function saveUpload(shopper: Shopper, file: File): Promise<Result<Upload>> {
  if (file.size > limits.uploadBytes) return fail('too-large', UPLOAD_TOO_LARGE);
  const photo = await cleanPhoto(new Uint8Array(await file.arrayBuffer()));
  if (!photo.ok) return photo;

  const id = randomUUID();
  const { full, preview, ...facts } = photo.value;
  await putFile(uploadKey(id, 'full'), full);
  await putFile(uploadKey(id, 'preview'), preview);
  const recorded = await recordUpload(shopper, { id, name: displayName(file.name), ...facts });
  if (!recorded.ok) await deleteUploadFiles(id);
  return recorded;
}
