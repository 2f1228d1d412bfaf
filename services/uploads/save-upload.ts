import { randomUUID } from 'node:crypto';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { recordUpload, type Upload } from '@/db/repositories/uploads/uploads';
import type { Result } from '@/domain/shared/result';
import { putFile } from '@/infrastructure/files/storage';
import { keepOriginal } from './originals/keep-original';
import { displayName, readPicture } from './read-picture';
import { deleteUploadFiles, uploadKey } from './upload-files';

const PREVIEW_SIZE = 900;

/**
 * Validates, cleans and stores a shopper's picture. The files are written before the row, so no row refers to a
 * missing file.
 */
export async function saveUpload(shopper: Shopper, file: File): Promise<Result<Upload>> {
  const picture = await readPicture(file, async (upright, metadata, bytes) => ({
    ...(await keepOriginal(upright, metadata, bytes)),
    preview: await upright
      .resize(PREVIEW_SIZE, PREVIEW_SIZE, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer(),
  }));
  if (!picture.ok) return picture;

  const id = randomUUID();
  const { full, preview, ...details } = picture.value;
  await putFile(uploadKey(id, 'full'), full);
  await putFile(uploadKey(id, 'preview'), preview);
  const recorded = await recordUpload(shopper, { id, name: displayName(file.name), ...details });
  if (!recorded.ok) await deleteUploadFiles(id);
  return recorded;
}
