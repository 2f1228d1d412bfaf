import { randomUUID } from 'node:crypto';
import { deleteUnusedMedia, insertMedia } from '@/db/repositories/media/media';
import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { MEDIA_WIDTHS, type MediaItem } from '@/domain/media/media';
import { limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { deleteFile, putFile } from '@/infrastructure/files/storage';
import { keepOriginal, withRealExtension } from '../uploads/originals/keep-original';
import { displayName, readPicture } from '../uploads/read-picture';
import { readCamera } from './read-camera';

type MediaSize = (typeof MEDIA_WIDTHS)[number] | 'original';

export function mediaKey(id: string, size: MediaSize): string {
  return `media/${id}.${size}`;
}

async function storeMedia(item: MediaItem, files: [MediaSize, Uint8Array][]): Promise<Result<MediaItem>> {
  for (const [size, bytes] of files) await putFile(mediaKey(item.id, size), bytes);
  await insertMedia(item);
  return ok(item);
}

/** Stores a picture at each public width, and at full size for buyers. Location and camera data are removed from all of them. */
export async function savePicture(file: File): Promise<Result<MediaItem>> {
  const picture = await readPicture(file, async (upright, metadata, bytes) => {
    const sized = MEDIA_WIDTHS.map(async (width): Promise<[MediaSize, Buffer]> => [
      width,
      await upright
        .clone()
        .resize(width, width * 2, { fit: 'inside', withoutEnlargement: true })
        .webp({ quality: 84 })
        .toBuffer(),
    ]);
    const [sizes, full] = await Promise.all([Promise.all(sized), keepOriginal(upright, metadata, bytes)]);
    return { sizes, ...full, camera: readCamera(metadata.exif) };
  });
  if (!picture.ok) return picture;
  const { sizes, full, contentType, width, height, camera } = picture.value;
  const name = withRealExtension(displayName(file.name), contentType);
  return storeMedia({ id: randomUUID(), name, bytes: full.length, alt: '', width, height, camera }, [
    ...sizes,
    ['original', full],
  ]);
}

/** Stores any file unchanged. It has no public URL, and is only ever sent as an attachment. */
export async function saveFile(file: File): Promise<Result<MediaItem>> {
  if (file.size > limits.uploadBytes) return fail('too-large', UPLOAD_TOO_LARGE);
  if (file.size === 0) return fail('invalid', 'That file is empty.');
  const item = {
    id: randomUUID(),
    name: displayName(file.name),
    bytes: file.size,
    alt: '',
    width: null,
    height: null,
    camera: {},
  };
  return storeMedia(item, [['original', new Uint8Array(await file.arrayBuffer())]]);
}

export async function deleteMedia(id: string): Promise<Result<undefined>> {
  const deleted = await deleteUnusedMedia(id);
  if (deleted.ok)
    await Promise.all([...MEDIA_WIDTHS, 'original' as const].map((size) => deleteFile(mediaKey(id, size))));
  return deleted;
}
