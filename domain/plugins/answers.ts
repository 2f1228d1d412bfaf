import { z } from 'zod';
import { limits } from '../shared/limits';
import { sumOf } from '../shared/money';
import { thousandths } from '../shared/units';

// What a plug-in may answer. Each schema drops the fields that it does not name, since answers are written to the database.

const amount = z.int().min(0).max(Number.MAX_SAFE_INTEGER);

const text = (longest: number): z.ZodString =>
  z
    .string()
    .max(longest)
    .regex(/^[^\0]*$/);

const reference = text(500).min(1);

export const deliveryPrice = z
  .object({ price: amount.max(limits.price), transitDays: z.int().min(0).max(365).optional() })
  .nullable();

const percent = z
  .number()
  .min(0)
  .max(100)
  // Arithmetic such as 0.07 * 100 is a hair away from the rate that was meant.
  .refine((value) => Math.abs(thousandths(value) - value * 1_000) < 1e-6, 'More than three decimals')
  .transform((value) => thousandths(value) / 1_000);

const itemRate = z
  .object({
    percent,
    components: z
      .array(z.object({ name: text(60), percent }))
      .min(1)
      .max(9)
      .optional(),
    untaxedReason: text(200).optional(),
  })
  .refine(
    ({ percent: whole, components }) =>
      !components || sumOf(components, (each) => thousandths(each.percent)) === thousandths(whole),
    'The components do not add up to the percent',
  );

export function itemRates(count: number): z.ZodType<z.output<typeof itemRate>[] | null> {
  return z.array(itemRate).length(count).nullable();
}

export const instructions = text(2_000).trim().min(1);

export const startedPayment = z.discriminatedUnion('ok', [
  z.object({ ok: z.literal(true), value: z.object({ reference, url: z.url({ protocol: /^https?$/ }) }) }),
  z.object({
    ok: z.literal(false),
    problem: z.object({
      code: z.enum(['invalid', 'conflict', 'unavailable']).catch('unavailable'),
      detail: text(500).min(1),
      field: z.string().optional(),
      fields: z.record(z.string(), z.string()).optional(),
    }),
  }),
]);

export const paymentOutcome = z
  .object({
    status: z.enum(['open', 'processing', 'paid', 'failed', 'expired']),
    amount: amount.optional(),
    currency: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]{3}$/)
      .optional(),
    chargeReference: reference.nullish(),
    isTest: z.boolean().optional(),
  })
  // An outcome is spread over its payment, where an undefined amount would hide the real one.
  .overwrite(
    (outcome) =>
      Object.fromEntries(
        Object.entries(outcome).filter(([, value]) => value !== undefined),
      ) as typeof outcome,
  );

export const refundOutcomes = z.array(
  z
    .object({
      id: z.string().optional(),
      status: z.enum(['pending', 'succeeded', 'failed']),
      amount: amount.min(1),
      reference: reference.nullable().default(null),
      fault: text(500).optional(),
    })
    .refine((refund) => refund.id ?? refund.reference, 'A refund needs its id or a reference'),
);

export const disputeOutcome = z
  .object({ status: z.enum(['open', 'won', 'lost']), amount, reason: text(500) })
  .optional();
