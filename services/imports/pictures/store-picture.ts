import { createHash } from 'node:crypto';
import { recordSource } from '@/db/repositories/imports/picture-sources';
import { decodeSegments } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import { savePicture } from '../../media/media';

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The decoded segments of a URL's path. */
export function segmentsOf(source: string): string[] {
  return new URL(source).pathname
    .split('/')
    .filter(Boolean)
    .map((segment) => decodeSegments([segment]) ?? segment);
}

/** Adds a picture to the media library, and returns its id. */
export async function storePicture(source: string, bytes: Uint8Array<ArrayBuffer>): Promise<Result<string>> {
  const saved = await savePicture(new File([bytes], segmentsOf(source).at(-1) ?? ''));
  if (!saved.ok) return saved;
  await recordSource({ source, mediaId: saved.value.id, digest: digestOf(bytes) });
  return ok(saved.value.id);
}
