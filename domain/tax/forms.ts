import { z } from 'zod';
import { ticked } from '../shared/form-fields';
import { readBy, readPercent } from '../shared/typed-numbers';
import { typedCode, typedLine } from '../shared/typed-text';
import { LONGEST_RATE_NAME, MAX_LEVEL } from './tax';

export const taxForm = z.object({
  pricesIncludeTax: z.stringbool(),
  taxFollowsAddress: ticked,
  taxName: typedLine('Say what the tax is called.', 30),
  taxNumber: typedCode(undefined, 60),
  types: z.record(typedLine(), typedLine()).default({}),
});

const LEVEL_RULE = `Use a level from 1 to ${MAX_LEVEL}.`;

/** What a rate may have besides its class, places and percentage, as JSON gives it. */
export const rateDetails = z.object({
  name: typedLine(undefined, LONGEST_RATE_NAME).describe('Empty for the shop’s own name for tax'),
  level: z
    .int(LEVEL_RULE)
    .min(1, LEVEL_RULE)
    .max(MAX_LEVEL, LEVEL_RULE)
    .describe('One rate of each level applies to an address, and they are added together'),
  taxesDelivery: z.boolean(),
});

export const rateForm = z.object({
  taxClass: typedLine('Choose a class.'),
  percent: readBy(readPercent),
  name: rateDetails.shape.name.default(''),
  level: z.coerce.number().pipe(rateDetails.shape.level).default(1),
  exemptsDelivery: ticked,
});

const NO_FILE = 'Choose a file.';

export const rateSheetForm = z.object({
  file: z.file(NO_FILE).min(1, NO_FILE),
  replaces: ticked,
  previews: ticked,
});

export const untaxedReasonForm = z.object({ taxClass: typedLine('Choose a class.'), reason: typedLine() });
