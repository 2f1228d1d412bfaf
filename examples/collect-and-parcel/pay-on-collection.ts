import { definePaymentMethod, z } from 'bespoke-shop';

export const payOnCollection = definePaymentMethod({
  code: 'pay-on-collection',
  name: 'Pay on collection',
  description:
    'Offered to shoppers who collect. You make the order first, and record the money at the counter.',
  note: 'Nothing is charged now.',
  paid: 'on-handover',
  settings: z.object({
    instructions: z
      .string()
      .max(500)
      .default('We take cash and cards at the workshop.')
      .meta({ title: 'What to tell the shopper', multiline: true }),
    largestOrder: z.int().optional().meta({
      money: true,
      description: 'A dearer order must be paid for first. Leave it empty for no limit.',
    }),
  }),
  isAvailable: ({ deliveryKind, total }, { settings }) =>
    deliveryKind === 'collection' && total <= (settings.largestOrder ?? Infinity),
  instructions: ({ settings }) => settings.instructions,
});
