import sharp, { type Metadata, type Sharp } from 'sharp';
import { limits } from '@/domain/limits';
import { UPLOAD_FORMATS, UPLOAD_TOO_LARGE } from '@/domain/options/kinds/upload';
import { fail, ok, type Result } from '@/domain/result';

// libvips picks its reader by a file's content. Leaving only these on keeps SVG and the like unparsed.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Tiff', 'Heif'].map(
    (format) => `VipsForeignLoad${format}Buffer`,
  ),
});

/** Opens a picture upright for `redraw`. Only pixels are carried over, so location data is left behind. */
export async function readPicture<T>(
  file: Blob,
  redraw: (upright: Sharp, metadata: Metadata) => Promise<T>,
): Promise<Result<T>> {
  if (file.size > limits.uploadBytes) return fail('too-large', UPLOAD_TOO_LARGE);
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    const metadata = await sharp(bytes, { limitInputPixels: false }).metadata();
    if (metadata.width * metadata.height > limits.uploadPixels) {
      return fail(
        'too-large',
        `That picture has more than ${limits.uploadPixels / 1e6} megapixels. Please send a smaller one.`,
      );
    }
    return ok(await redraw(sharp(bytes, { autoOrient: true, failOn: 'error' }), metadata));
  } catch {
    return fail('invalid', `We cannot read that file as a picture. Please send ${UPLOAD_FORMATS}.`);
  }
}
