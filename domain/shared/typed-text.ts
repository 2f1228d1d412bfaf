import { z } from 'zod';
import { isEmail, readableEmail } from './email';
import { withoutInvisible } from './invisible';
import type { Phrase } from './phrase';
import { schemaError } from './schema-error';

function oneLine(text: z.ZodString, missing?: Phrase, maxLength = 200): z.ZodString {
  const line = text
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use one line of ordinary text.');
  return missing ? line.min(1, schemaError(missing)) : line;
}

/** One line that a person typed. Giving a `missing` message makes it required. */
export function typedLine(missing?: Phrase, maxLength = 200): z.ZodString {
  return oneLine(z.string(schemaError(missing ?? 'This must be text.')), missing, maxLength);
}

/** A line with a fixed format, such as a code, a number or a URL. Invisible characters are ignored. */
export function typedCode(missing?: Phrase, maxLength = 200): z.ZodString {
  return oneLine(
    z.string(schemaError(missing ?? 'This must be text.')).overwrite(withoutInvisible),
    missing,
    maxLength,
  );
}

/** An e-mail address whose domain is left in punycode if it came that way. `findAccount` says when that matters. */
export const emailAsSpelt = typedCode('Enter your e-mail address.', 254)
  .toLowerCase()
  .refine((text) => isEmail(readableEmail(text)), 'Enter an e-mail address such as name@example.com.');

export const email = emailAsSpelt.overwrite(readableEmail);

/** A few lines that a person typed, such as a postal address. */
export function typedText(maxLength = 1_000): z.ZodType<string> {
  return z
    .string('This must be text.')
    .overwrite((text) => text.replace(/\r\n?/g, '\n'))
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .regex(/^[^\0\p{Cs}]*$/u, 'Use ordinary text.');
}
