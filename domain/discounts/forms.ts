import { z } from 'zod';
import { ticked } from '../shared/form-fields';
import { message } from '../shared/phrase';
import { ok, type Result } from '../shared/result';
import {
  readAmount,
  readBy,
  readPercent,
  typedCount,
  typedDate,
  typedMoneyOrNone,
} from '../shared/typed-numbers';
import { typedCode } from '../shared/typed-text';
import { normaliseCode, type Discount } from './discounts';

export const discountCode = typedCode('Enter the code.', 40)
  .overwrite(normaliseCode)
  .regex(/^[\p{L}\p{N}_-]+$/u, 'Use letters, digits and hyphens.');

export function endsInTime({ startsOn, endsOn }: Pick<Discount, 'startsOn' | 'endsOn'>): boolean {
  return !startsOn || !endsOn || startsOn <= endsOn;
}

export const ENDS_TOO_SOON = { path: ['endsOn'], error: 'It cannot end before it starts.' };

export function discountForm(currency: string): z.ZodType<Omit<Discount, 'id' | 'uses'>> {
  const readValue: Record<Discount['kind'], (text: string) => Result<number>> = {
    percent: readPercent,
    fixed: (text) => readAmount(text, currency),
    'free-delivery': () => ok(0),
  };
  const shared = {
    code: discountCode,
    startsOn: typedDate,
    endsOn: typedDate,
    minimumSpend: typedMoneyOrNone(currency),
    maxUses: typedCount(1),
    maxUsesEach: typedCount(1),
    active: ticked,
  };
  const ofKind = (kind: Discount['kind']) =>
    z.object({ ...shared, kind: z.literal(kind), value: readBy(readValue[kind]) });
  return z
    .discriminatedUnion('kind', [ofKind('percent'), ofKind('fixed'), ofKind('free-delivery')], 'Choose one.')
    .refine(endsInTime, ENDS_TOO_SOON);
}

export const codeRequest = z.object({ code: typedCode(message('discounts.enterCode'), 60) });
