import { z } from 'zod';

/** One line that a person typed. With a message for when it is missing, it is required. */
export function typedLine(missing?: string, maxLength = 200): z.ZodString {
  const line = z
    .string(missing ?? 'This must be text.')
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Use one line of ordinary text.');
  return missing ? line.min(1, missing) : line;
}

export const email = typedLine('Enter your e-mail address.', 254)
  .toLowerCase()
  .regex(
    /^[^\s@",;:<>()[\]\\]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u,
    'Enter an e-mail address such as name@example.com.',
  );

/** A few lines that a person typed, such as an address. */
export function typedText(maxLength = 1_000): z.ZodType<string> {
  return z
    .string('This must be text.')
    .overwrite((text) => text.replace(/\r\n?/g, '\n'))
    .trim()
    .normalize('NFC')
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .regex(/^[^\0\p{Cs}]*$/u, 'Use ordinary text.');
}
