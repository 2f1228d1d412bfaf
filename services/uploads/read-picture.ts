import sharp, { type Metadata, type Sharp } from 'sharp';
import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';

// libvips picks a decoder by a file's content. Enabling only these decoders means that SVG and similar formats are
// never parsed.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Tiff', 'Heif'].map(
    (format) => `VipsForeignLoad${format}Buffer`,
  ),
});

/**
 * Opens a picture, applies its orientation and passes it to `redraw`. Output made from `upright` has no metadata,
 * and so no location.
 */
export async function readPicture<T>(
  file: Blob,
  redraw: (upright: Sharp, metadata: Metadata, bytes: Buffer) => Promise<T>,
): Promise<Result<T>> {
  if (file.size > limits.uploadBytes) return fail('too-large', UPLOAD_TOO_LARGE);
  const bytes = Buffer.from(await file.arrayBuffer());
  try {
    const metadata = await sharp(bytes, { limitInputPixels: false }).metadata();
    if (metadata.width * metadata.height > limits.uploadPixels) {
      return fail('too-large', message('uploads.tooManyPixels', { megapixels: limits.uploadPixels / 1e6 }));
    }
    return ok(await redraw(sharp(bytes, { autoOrient: true, failOn: 'error' }), metadata, bytes));
  } catch {
    return fail('invalid', message('uploads.notAPicture'));
  }
}

export function displayName(fileName: string): string {
  const last = fileName.split(/[\\/]/).at(-1) ?? '';
  return (
    last
      .slice(-120)
      .replace(/[\p{Cc}\p{Cs}\p{Cf}]/gu, '')
      .trim() || 'Untitled'
  );
}

/** Re-encodes the picture at full size, without loss. */
export async function redrawInFull(
  upright: Sharp,
): Promise<{ full: Buffer; contentType: string; width: number; height: number }> {
  const { data: full, info } = await upright.clone().png().toBuffer({ resolveWithObject: true });
  return { full, contentType: 'image/png', width: info.width, height: info.height };
}
