import { z } from 'zod';

const RULE = 'Use a number from 0 to 100, with at most three decimals.';

/** A percentage in JSON. `readPercent` reads one that was typed. */
export const percentage = z
  .number(RULE)
  .min(0, RULE)
  .max(100, RULE)
  .refine((value) => Number(value.toFixed(3)) === value, RULE);
