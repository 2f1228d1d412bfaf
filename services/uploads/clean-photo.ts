import sharp from 'sharp';
import { limits } from '@/domain/limits';
import { UPLOAD_FORMATS } from '@/domain/options/kinds/upload';
import { fail, ok, type Result } from '@/domain/result';

const PREVIEW_SIZE = 900;

// libvips picks its reader by a file's content. Leaving only these on keeps SVG and the like unparsed.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Tiff', 'Heif'].map(
    (format) => `VipsForeignLoad${format}Buffer`,
  ),
});

export interface Photo {
  full: Buffer;
  contentType: 'image/jpeg' | 'image/png';
  width: number;
  height: number;
  preview: Buffer;
}

/** Redraws a picture upright at full size. Only pixels are carried over, so location data is left behind. */
export async function cleanPhoto(bytes: Uint8Array): Promise<Result<Photo>> {
  try {
    const { width, height, format, hasAlpha } = await sharp(bytes, { limitInputPixels: false }).metadata();
    if (width * height > limits.uploadPixels) {
      return fail(
        'too-large',
        `That picture has more than ${limits.uploadPixels / 1e6} megapixels. Please send a smaller one.`,
      );
    }
    const upright = sharp(bytes, { autoOrient: true, failOn: 'error' });
    const lossless = hasAlpha || format === 'png' || format === 'gif';
    const encoder = lossless
      ? upright.clone().png()
      : upright.clone().jpeg({ quality: 95, chromaSubsampling: '4:4:4' });
    const { data: full, info } = await encoder.toBuffer({ resolveWithObject: true });
    const preview = await upright
      .resize(PREVIEW_SIZE, PREVIEW_SIZE, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer();
    return ok({
      full,
      contentType: lossless ? 'image/png' : 'image/jpeg',
      width: info.width,
      height: info.height,
      preview,
    });
  } catch {
    return fail('invalid', `We cannot read that file as a picture. Please send ${UPLOAD_FORMATS}.`);
  }
}
