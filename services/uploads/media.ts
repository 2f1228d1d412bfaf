import { randomUUID } from 'node:crypto';
import { isUuid } from '@/domain/ids';
import { ok, type Result } from '@/domain/result';
import { getFile, putFile } from '../storage';
import { readPicture } from './read-picture';

const LONGEST_SIDE = 1_600;

/** Keeps an editor's picture, transparency included, and gives its public address. */
export async function saveMedia(file: File): Promise<Result<{ src: string }>> {
  const picture = await readPicture(file, (upright) =>
    upright
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 88 })
      .toBuffer(),
  );
  if (!picture.ok) return picture;
  const key = `media/${randomUUID()}.webp`;
  await putFile(key, picture.value);
  return ok({ src: `/${key}` });
}

export async function getMedia(name: string): ReturnType<typeof getFile> {
  return name.endsWith('.webp') && isUuid(name.slice(0, -'.webp'.length))
    ? getFile(`media/${name}`)
    : undefined;
}
