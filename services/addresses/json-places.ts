import { z } from 'zod';
import { parsePlaces } from '@/domain/addresses/places';
import { regionsOf } from './regions';

/** These separate the parts of a typed list of places. */
const part = z.string().regex(/^[^\n,;/*]{1,100}$/, 'Give one code or name.');

/** It is read as if it had been typed in /admin, so that both accept the same places and store them alike. */
const place = z
  .strictObject({
    country: part.describe('A two-letter code'),
    region: part.optional(),
    postcode: part.optional().describe('The start of a postcode'),
  })
  .transform(({ country, region, postcode }, context) => {
    const read = (text: string) => {
      const parsed = parsePlaces(text, 'en', regionsOf);
      return parsed.ok ? parsed.value[0] : undefined;
    };
    const refuse = (field: string, message: string): never => {
      context.addIssue({ code: 'custom', path: [field], message });
      return z.NEVER;
    };
    const whole = read(country) ?? refuse('country', 'Use a country’s two-letter code.');
    if (context.issues.length > 0 || (!region && !postcode)) return whole;
    if (region && postcode) return refuse('postcode', 'Give a region or a postcode, but not both.');
    const found = read(`${whole.country} / ${region ?? `${postcode}*`}`);
    if (region) return found?.region ? found : refuse('region', `That is not a region of ${whole.country}.`);
    return found?.postcode
      ? found
      : refuse('postcode', 'Use the letters and digits that a postcode starts with.');
  })
  .meta({ id: 'Place' });

/** A list of places in JSON. An empty one stands for everywhere that no other list names. */
export const jsonPlaces = z.array(place).max(1_000);
