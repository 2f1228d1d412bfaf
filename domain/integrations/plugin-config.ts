import { z } from 'zod';
import type { DeliveryCalculator } from '../delivery/calculator';
import { publishedTypes, type PublishedType } from '../events/event';
import type { EventMessage } from '../events/handler';
import { paymentMethods } from '../orders/payment';
import type { PaymentMethodPlugin } from '../payments/method';
import { fieldsOf } from '../plugins/fields';
import type { Call, Plugin } from '../plugins/plugin';
import { schemaError } from '../shared/schema-error';
import type { TaxCalculator } from '../tax/calculator';

export interface EventHandlerPlugin<Settings = unknown> extends Plugin<Settings> {
  events: PublishedType[];
  /** It is called at least once for each event, and again later if it throws. */
  handle(event: EventMessage, call: Call<Settings>): unknown;
}

/** The default export of bespoke.config.ts. */
export interface Config {
  paymentMethods?: PaymentMethodPlugin[];
  deliveryCalculators?: DeliveryCalculator[];
  taxCalculators?: TaxCalculator[];
  eventHandlers?: EventHandlerPlugin[];
}

const LONGEST_TIMEOUT_MS = 15_000;

const aFunction = z.custom((value) => typeof value === 'function', 'It must be a function.');

const settings = z
  .instanceof(z.ZodType, { error: 'It must be a z.object(), made with the z of bespoke-shop.' })
  .superRefine((schema, context) => {
    const fields = fieldsOf(schema);
    if (!fields.ok) context.addIssue(schemaError(fields.problem.detail));
  });

// The objects are strict, since a misspelt optional function would otherwise never be called.
const plugin = z.strictObject({
  code: z.string().regex(/^[a-z][a-z\d-]{0,39}$/, 'It must be up to 40 small letters, digits and hyphens.'),
  name: z.string().min(1).max(80),
  description: z.string().optional(),
  settings: settings.optional(),
  timeoutMs: z.int().min(1).max(LONGEST_TIMEOUT_MS).optional(),
});

const anyMethod = plugin.extend({ note: z.string().optional(), isAvailable: aFunction.optional() });

const paymentMethod = z.discriminatedUnion(
  'paid',
  [
    anyMethod.extend({
      paid: z.literal('online'),
      provider: aFunction,
      readNotification: aFunction.optional(),
    }),
    anyMethod.extend({ paid: z.enum(['in-advance', 'on-handover']), instructions: aFunction }),
  ],
  'It must have paid: "online", "in-advance" or "on-handover".',
);

function listOf(item: z.ZodType<{ code: string }>, reserved: string[] = []): z.ZodType {
  return z
    .array(item)
    .superRefine((plugins, context) => {
      const codes = [...reserved, ...plugins.map(({ code }) => code)];
      for (const code of codes.filter((each, index) => codes.indexOf(each) !== index))
        context.addIssue(`The code “${code}” is already in use.`);
    })
    .optional();
}

const eventType = z.enum(publishedTypes, { error: ({ input }) => `There is no event “${String(input)}”.` });

const config = z.strictObject({
  paymentMethods: listOf(paymentMethod, Object.keys(paymentMethods)),
  deliveryCalculators: listOf(plugin.extend({ price: aFunction })),
  taxCalculators: listOf(plugin.extend({ rates: aFunction })),
  eventHandlers: listOf(plugin.extend({ events: z.array(eventType).min(1), handle: aFunction })),
});

/** Says what is wrong with a configuration, in a line for each fault. */
export function findConfigFaults(exported: unknown): string[] {
  if (typeof exported !== 'object' || exported === null)
    return ['It must end with: export default defineConfig({ … });'];
  return (config.safeParse(exported).error?.issues ?? []).map(({ path, message }) =>
    path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message,
  );
}
