import { expect, test } from 'vitest';
import { z } from 'zod';
import example from '@/examples/collect-and-parcel/bespoke.config';
import { findConfigFaults } from './plugin-config';

const post = { code: 'post', name: 'Post', price: () => null };
const cheque = { code: 'cheque', name: 'Cheque', paid: 'in-advance', instructions: () => 'Post it.' };
const delivery = (changes) => ({ deliveryCalculators: [{ ...post, ...changes }] });

test('the example, and a configuration with nothing in it, are valid', () => {
  expect([example, {}].flatMap(findConfigFaults)).toEqual([]);
});

test.each([
  [undefined, 'It must end with: export default defineConfig'],
  [{ payments: [] }, 'Unrecognized key: "payments"'],
  [delivery({ price: 5 }), 'deliveryCalculators[0].price: It must be a function.'],
  [delivery({ code: 'My Post' }), 'deliveryCalculators[0].code: It must be up to 40 small letters'],
  [delivery({ settings: { rate: 1 } }), 'deliveryCalculators[0].settings: It must be a z.object()'],
  [delivery({ settings: z.string() }), 'It must be a z.object().'],
  [delivery({ settings: z.object({ bands: z.array(z.int()) }) }), '“bands” must be a string, a number'],
  [delivery({ settings: z.object({ pin: z.int().meta({ secret: true }) }) }), 'only a string can be secret'],
  [{ deliveryCalculators: [post, post] }, 'The code “post” is already in use.'],
  [{ paymentMethods: [{ ...cheque, code: 'stripe' }] }, 'The code “stripe” is already in use.'],
  [{ paymentMethods: [{ ...cheque, paid: 'later' }] }, 'It must have paid: "online"'],
  [{ paymentMethods: [{ ...cheque, isAvaliable: () => true }] }, 'Unrecognized key: "isAvaliable"'],
  [
    { eventHandlers: [{ code: 'log', name: 'Log', events: ['order.payed'], handle() {} }] },
    'eventHandlers[0].events[0]: There is no event “order.payed”.',
  ],
])('a fault is named with its place: %#', (config, fault) => {
  expect(findConfigFaults(config)).toEqual([expect.stringContaining(fault)]);
});
