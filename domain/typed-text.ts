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
