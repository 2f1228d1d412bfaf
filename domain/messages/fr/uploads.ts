import type source from '../en-GB/uploads';
import type { Translation } from '../translation';

export default {
  uploads: {
    tooManyPixels: 'Cette image dépasse {megapixels} mégapixels. Veuillez en envoyer une plus petite.',
    notAPicture:
      'Nous ne pouvons pas lire ce fichier comme une image. Veuillez envoyer un JPEG, PNG, WebP, AVIF, GIF ou TIFF.',
    tooManyToday: 'Vous pouvez importer au maximum {max} fichiers par jour.',
    noFile: 'Envoyez un formulaire multipart avec l’image dans "file".',
  },
} satisfies Translation<typeof source>;
