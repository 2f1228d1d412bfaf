import type source from '../en-GB/uploads';
import type { Translation } from '../translation';

export default {
  uploads: {
    tooManyPixels: 'Das Bild hat mehr als {megapixels} Megapixel. Bitte senden Sie ein kleineres.',
    notAPicture:
      'Wir können diese Datei nicht als Bild lesen. Bitte senden Sie ein JPEG, PNG, WebP, AVIF, GIF oder TIFF.',
    tooManyToday: 'Sie können höchstens {max} Dateien pro Tag hochladen.',
    noFile: 'Senden Sie ein Multipart-Formular mit dem Bild als "file".',
  },
} satisfies Translation<typeof source>;
