import { isUuid } from '../../shared/ids';
import { inMegabytes, limits } from '../../shared/limits';
import { message, type Phrase } from '../../shared/phrase';
import type { Kind } from '../kind';

/** The label of a file whose name is not known. */
const UNNAMED = 'Your file';

function missingFileMessage(label: string): Phrase {
  return message('optionErrors.missingFile', { option: label });
}

/** The value is the id of a file that the shopper has uploaded. */
export const upload: Kind<string> = {
  prompt: 'optionErrors.upload',
  isPrivate: true,
  personal: 'unless-default',
  drawnAs: 'photo',

  parse: (input, option) => (isUuid(input) ? { value: input } : { error: missingFileMessage(option.label) }),

  validate: (id, option, { uploads }) =>
    uploads[id] ? undefined : { code: 'invalid', message: missingFileMessage(option.label) },

  describe: (id, _option, { uploads }) => uploads[id] ?? UNNAMED,

  show: (_id, label) => (label === UNNAMED ? message('answers.yourFile') : undefined),

  leastAnswer: () => '00000000-0000-0000-0000-000000000000',
};

export function uploadUrl(id: string, token?: string): string {
  return token ? `/uploads/${id}?token=${token}` : `/uploads/${id}`;
}

export const UPLOAD_TOO_LARGE = message('forms.fileTooLarge', { megabytes: inMegabytes(limits.uploadBytes) });

/** HEIC is left out on purpose: an iPhone then converts its photos to JPEG as it sends them. */
export const UPLOAD_TYPES = 'image/jpeg,image/png,image/webp,image/avif,image/gif,image/tiff';
