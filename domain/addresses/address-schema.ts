import { z } from 'zod';
import { isCountryCode } from '../shared/countries';
import { withoutInvisible } from '../shared/invisible';
import { message } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { typedCode, typedLine } from '../shared/typed-text';

export const address = z.object(
  {
    name: typedLine(message('addressProblem.enterYourFullName')),
    line1: typedLine(message('addressProblem.enterTheFirstLineOfTheAddress')),
    line2: typedLine().optional(),
    city: typedLine(message('addressProblem.enterTheTownOrCity')),
    region: typedCode().optional(),
    /** Some countries have no postcodes. `checkAddress` knows which. */
    postcode: typedCode(undefined, 20).toUpperCase().default(''),
    country: z
      .string(schemaError(message('addressProblem.chooseACountry')))
      .overwrite(withoutInvisible)
      .trim()
      .toUpperCase()
      .refine(isCountryCode, schemaError(message('addressProblem.chooseACountryByCode'))),
  },
  schemaError(message('addressProblem.giveAnAddress')),
);
