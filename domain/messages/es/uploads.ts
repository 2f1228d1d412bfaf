import type source from '../en-GB/uploads';
import type { Translation } from '../translation';

export default {
  uploads: {
    tooManyPixels: 'La imagen tiene más de {megapixels} megapíxeles. Envíe una más pequeña.',
    notAPicture: 'No podemos leer ese archivo como imagen. Envíe un JPEG, PNG, WebP, AVIF, GIF o TIFF.',
    tooManyToday: 'Puede subir como máximo {max} archivos al día.',
    noFile: 'Envíe un formulario multipart con la imagen en "file".',
  },
} satisfies Translation<typeof source>;
