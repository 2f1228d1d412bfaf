import { z } from 'zod';
import { typedCount, typedMoney } from '../typed-numbers';
import { typedLine } from '../typed-text';
import { isOrderNumber } from './order';

/** The order as a member of staff's screen showed it. */
export const seenOrder = z.object({
  number: z.string().refine(isOrderNumber),
  revision: z.coerce.number().int(),
});

export type OrderCommand =
  | { command: 'produce' | 'reopen' | 'dealt-with' }
  | { command: 'transfer'; amount: number }
  | { command: 'refund'; amount: number; reason: string }
  | { command: 'cancel'; reason: string; restock: boolean }
  | { command: 'note'; note: string }
  | {
      command: 'ship';
      carrier: string;
      tracking: string;
      trackingUrl: string;
      quantities: Record<string, number>;
    };

/** What staff can do to an order, as its forms send it. */
export function orderCommand(currency: string): z.ZodType<OrderCommand> {
  const amount = typedMoney(currency).refine((value) => value > 0, 'Enter an amount above zero.');
  const reason = typedLine(undefined, 300).default('');
  const line = typedLine().default('');
  return z.discriminatedUnion('command', [
    z.object({ command: z.literal(['produce', 'reopen', 'dealt-with']) }),
    z.object({ command: z.literal('transfer'), amount }),
    z.object({ command: z.literal('refund'), amount, reason }),
    z.object({ command: z.literal('cancel'), reason, restock: z.stringbool().default(false) }),
    z.object({ command: z.literal('note'), note: typedLine('Write the note.', 1_000) }),
    z.object({
      command: z.literal('ship'),
      carrier: line,
      tracking: line,
      trackingUrl: typedLine(undefined, 1_000)
        .refine(
          (text) => text === '' || (/^https?:\/\//i.test(text) && URL.canParse(text)),
          'Use an address that starts with https://.',
        )
        .default(''),
      quantities: z
        .record(
          z.string(),
          typedCount(0).transform((count) => count ?? 0),
        )
        .default({}),
    }),
  ]);
}
