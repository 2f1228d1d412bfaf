import { defineDeliveryCalculator, z } from 'bespoke-shop';

const centimetres = z.number().positive();
const price = z.int();

export const parcelSize = defineDeliveryCalculator({
  code: 'parcel-size',
  name: 'By parcel size',
  description:
    'The longest measurement in the basket decides the price. Goods with none go as a small parcel.',
  settings: z
    .object({
      smallUpTo: centimetres.default(60).meta({ title: 'Small parcel, up to (cm)' }),
      smallPrice: price.meta({ title: 'Small parcel’s price', money: true }),
      longUpTo: centimetres.default(200).meta({ title: 'Long parcel, up to (cm)' }),
      longPrice: price.meta({ title: 'Long parcel’s price', money: true }),
    })
    .refine(({ smallUpTo, longUpTo }) => longUpTo > smallUpTo, {
      path: ['longUpTo'],
      error: 'A long parcel must be longer than a small one.',
    }),
  price({ lines }, { settings }) {
    const longest = Math.max(0, ...lines.flatMap(({ millimetres }) => Object.values(millimetres))) / 10;
    if (longest <= settings.smallUpTo) return { price: settings.smallPrice };
    return longest <= settings.longUpTo ? { price: settings.longPrice } : null;
  },
});
