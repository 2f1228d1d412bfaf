import { z } from 'zod';
import { isCalendarDate } from './dates';
import { withoutInvisible } from './invisible';
import { limits } from './limits';
import { isValidPath } from './paths';

/** Text that PostgreSQL can store: no NUL, and no half of a surrogate pair. */
export const storableText = z
  .string()
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'Contains a character that is not text');

export const label = storableText.trim().min(1, 'Cannot be empty').max(255).normalize('NFC');

export const key = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,99}$/u, 'Use letters, digits and hyphens, at most 100')
  .refine((text) => !(text in Object.prototype), 'That key is reserved');

export const path = z
  .string()
  .trim()
  .normalize('NFC')
  .refine(isValidPath, 'Use letters, digits and hyphens, with / between levels, at most 200');

const MAX_PRICE_TEXT = `${limits.price.toLocaleString('en')} minor units`;

/** An amount of money, which is negative for a discount. */
export const amount = z
  .int('Give money in whole minor units, such as 1250 for 12.50')
  .min(-limits.price, `A discount can be at most ${MAX_PRICE_TEXT}`)
  .max(limits.price, `A price can be at most ${MAX_PRICE_TEXT}`);

export const price = amount.min(0, 'A price cannot be negative');

export const hexColour = z
  .string()
  .overwrite(withoutInvisible)
  .regex(/^#[0-9a-f]{6}$/i, 'Use a colour such as #1f3a5f')
  .toLowerCase();

/** A picture that this shop serves. The characters are those that are safe inside a CSS `url()`. */
export const localImage = z
  .string()
  .overwrite(withoutInvisible)
  .regex(/^\/(?!\/)[\w./%-]+$/, 'Use a path on this site, such as /demo/cushion/base.svg');

/** A gallery picture. A picture on another site is never shown, but its URL is kept so that it can be fetched later. */
export const image = z.strictObject({
  src: z.union(
    [localImage, z.url({ protocol: /^(https?|file)$/ }).max(2_000)],
    'Use a path on this site or an http address',
  ),
  alt: storableText.max(1_000).default(''),
});

export type Image = z.infer<typeof image>;

export const calendarDate = z
  .string()
  .overwrite(withoutInvisible)
  .refine(isCalendarDate, 'Use a date such as 2030-12-31');
