import { z } from 'zod';
import { isCountryCode } from '../shared/countries';
import { withoutInvisible } from '../shared/invisible';
import { typedCode, typedLine } from '../shared/typed-text';

export const address = z.object(
  {
    name: typedLine('Enter your full name.'),
    line1: typedLine('Enter the first line of the address.'),
    line2: typedLine().optional(),
    city: typedLine('Enter the town or city.'),
    region: typedCode().optional(),
    /** Some countries have no postcodes. `checkAddress` knows which. */
    postcode: typedCode(undefined, 20).toUpperCase().default(''),
    country: z
      .string('Choose a country.')
      .overwrite(withoutInvisible)
      .trim()
      .toUpperCase()
      .refine(isCountryCode, 'Choose a country, by its two-letter code.'),
  },
  'Give an address with name, line1, city, postcode and country.',
);
