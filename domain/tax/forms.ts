import { z } from 'zod';
import { readBy, readPercent } from '../shared/typed-numbers';
import { typedCode, typedLine } from '../shared/typed-text';

export const taxForm = z.object({
  pricesIncludeTax: z.stringbool(),
  taxName: typedLine('Say what the tax is called.', 30),
  taxNumber: typedCode(undefined, 60),
  types: z.record(typedLine(), typedLine()).default({}),
});

export const rateForm = z.object({ taxClass: typedLine('Choose a class.'), percent: readBy(readPercent) });

export const untaxedReasonForm = z.object({ taxClass: typedLine('Choose a class.'), reason: typedLine() });
