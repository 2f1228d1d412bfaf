import { randomUUID } from 'node:crypto';
import type { Metadata, Sharp } from 'sharp';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { recordUpload, type Upload } from '@/db/repositories/uploads/uploads';
import type { Result } from '@/domain/result';
import { putFile } from '../storage';
import { readPicture } from './read-picture';
import { deleteUploadFiles, uploadKey, type UploadSize } from './upload-files';

const PREVIEW_SIZE = 900;

function displayName(fileName: string): string {
  const last = fileName.split(/[\\/]/).at(-1) ?? '';
  return (
    last
      .slice(-120)
      .replace(/[\p{Cc}\p{Cs}\p{Cf}]/gu, '')
      .trim() || 'Photo'
  );
}

async function redraw(
  upright: Sharp,
  { format, hasAlpha }: Metadata,
): Promise<Record<UploadSize, Buffer> & Omit<Upload, 'id' | 'name'>> {
  const lossless = hasAlpha || format === 'png' || format === 'gif';
  const encoder = lossless
    ? upright.clone().png()
    : upright.clone().jpeg({ quality: 95, chromaSubsampling: '4:4:4' });
  const { data: full, info } = await encoder.toBuffer({ resolveWithObject: true });
  const preview = await upright
    .resize(PREVIEW_SIZE, PREVIEW_SIZE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer();
  return {
    full,
    preview,
    contentType: lossless ? 'image/png' : 'image/jpeg',
    width: info.width,
    height: info.height,
  };
}

/** Checks, cleans and keeps a shopper's picture. The files go first, so that no row names a missing one. */
export async function saveUpload(shopper: Shopper, file: File): Promise<Result<Upload>> {
  const photo = await readPicture(file, redraw);
  if (!photo.ok) return photo;

  const id = randomUUID();
  const { full, preview, ...facts } = photo.value;
  await putFile(uploadKey(id, 'full'), full);
  await putFile(uploadKey(id, 'preview'), preview);
  const recorded = await recordUpload(shopper, { id, name: displayName(file.name), ...facts });
  if (!recorded.ok) await deleteUploadFiles(id);
  return recorded;
}
