import { z } from 'zod';
import { isEmail, readableEmail } from './email';
import { withoutInvisible } from './invisible';
import { message, type Phrase } from './phrase';
import { schemaError } from './schema-error';

function oneLine(text: z.ZodString, missing?: Phrase, maxLength = 200): z.ZodString {
  const line = text
    .trim()
    .normalize('NFC')
    .max(maxLength, schemaError(message('input.tooLong', { max: maxLength })))
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, schemaError(message('input.oneLine')));
  return missing ? line.min(1, schemaError(missing)) : line;
}

/** One line that a person typed. Giving a `missing` message makes it required. */
export function typedLine(missing?: Phrase, maxLength = 200): z.ZodString {
  return oneLine(z.string(schemaError(missing ?? message('input.mustBeText'))), missing, maxLength);
}

/** A line with a fixed format, such as a code, a number or a URL. Invisible characters are ignored. */
export function typedCode(missing?: Phrase, maxLength = 200): z.ZodString {
  return oneLine(
    z.string(schemaError(missing ?? message('input.mustBeText'))).overwrite(withoutInvisible),
    missing,
    maxLength,
  );
}

/** An e-mail address whose domain is left in punycode if it came that way. `findAccount` says when that matters. */
export const emailAsSpelt = typedCode(message('input.enterEmail'), 254)
  .toLowerCase()
  .refine((text) => isEmail(readableEmail(text)), schemaError(message('input.notAnEmail')));

export const email = emailAsSpelt.overwrite(readableEmail);

/** A few lines that a person typed, such as a postal address. */
export function typedText(maxLength = 1_000): z.ZodType<string> {
  return z
    .string(schemaError(message('input.mustBeText')))
    .overwrite((text) => text.replace(/\r\n?/g, '\n'))
    .trim()
    .normalize('NFC')
    .max(maxLength, schemaError(message('input.tooLong', { max: maxLength })))
    .regex(/^[^\0\p{Cs}]*$/u, schemaError(message('input.ordinaryText')));
}
