import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listLibrary } from '@/db/repositories/customisations/library';
import { findOrder } from '@/db/repositories/orders/find-order';
import { findReorderable } from '@/db/repositories/orders/reorder';
import { saveBasketAs } from '@/db/repositories/saved-orders/manage-saved-orders';
import { findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { reviewBasket, type ReviewedLine } from '@/domain/basket/review';
import { move, patchOption, retireValue, setAxes } from '@/domain/catalogue/edit-offer';
import type { Offer } from '@/domain/catalogue/offer';
import { chosen } from '@/domain/customisations/selections';
import { anyLine, SEEDED } from '@/testing/arbitraries';
import { accepted } from '@/testing/samples';
import { editOffer, newCustomer, stockSamples } from '@/testing/shop';
import { editLibrary } from '../customisations/edit-library';

const pick = <T>(items: T[], number: number) => items[number % items.length];
const withValue = (offer, option, number, changes) =>
  option.values &&
  patchOption(offer, option.key, {
    values: option.values.with(number % option.values.length, { ...pick(option.values, number), ...changes }),
  });

/** Each takes an offer, one of its options and a number to vary it by. Some results are invalid, and are refused. */
const offerEdits = {
  repriceBase: (offer, _option, number) => ({ ...offer, price: number * 10 }),
  repriceOption: (offer, { key }, number) =>
    patchOption(offer, key, { price: number % 2 ? number : { percent: number % 50 } }),
  repriceValue: (offer, option, number) => withValue(offer, option, number, { price: number }),
  renameOption: (offer, { key }, number) => patchOption(offer, key, { label: `Option ${number}` }),
  renameValue: (offer, option, number) => withValue(offer, option, number, { label: `Value ${number}` }),
  retireValue: (offer, option, number) =>
    option.values && retireValue(offer, option.key, pick(option.values, number).key),
  retireOption: (offer, option) => ({ ...offer, options: offer.options.filter((other) => other !== option) }),
  restoreAll: (offer, _option, _number, archive) => ({ ...offer, options: archive.options }),
  tighten: (offer, { key, kind }, number) =>
    patchOption(offer, key, kind === 'text' ? { maxLength: 2 } : { max: 60 + (number % 100) }),
  require: (offer, { key, required }) => patchOption(offer, key, { required: !required }),
  addOption: (offer, _option, number) => ({
    ...offer,
    options: [
      ...offer.options,
      { key: `new-${number}`, label: 'New', kind: 'toggle', default: number % 2 === 0, price: number },
    ],
  }),
  addCondition: (offer, { key }, number) =>
    patchOption(offer, key, { when: { option: pick(offer.options, number).key } }),
  reorder: (offer, option) => ({ ...offer, options: move(offer.options, offer.options.indexOf(option), 1) }),
  addVariants: (offer: Offer, { key }, number, archive) => {
    const varied = setAxes(offer, [key], archive);
    return {
      ...varied,
      variants: varied.variants
        ?.slice(number % 2)
        .map((variant, index) => ({ ...variant, price: index * number })),
    };
  },
};

const anyEdit = fc.record({
  name: fc.constantFrom(...Object.keys(offerEdits), 'retire-value', 'restore-value'),
  which: fc.nat(99),
  number: fc.nat(999),
});

async function apply(userId, path, { name, which, number }) {
  if (name in offerEdits) {
    return editOffer(path, (offer, archive) =>
      offer.options.length > 0
        ? offerEdits[name](offer, pick(offer.options, which), number, archive)
        : undefined,
    );
  }
  const type = pick(
    (await listLibrary()).filter(({ values }) => values.length > 0),
    which,
  );
  return editLibrary({ userId, confirmed: true }, type.id, {
    type: name,
    valueId: pick(type.values, number).id,
  });
}

function expectExplained(before: ReviewedLine, now: ReviewedLine) {
  const news = now.changes.filter(({ code }) => code !== 'renamed');
  if (news.length === 0) {
    expect([now.today.unitPrice, chosen(now.today.selections)]).toEqual([
      before.today.unitPrice,
      chosen(before.today.selections),
    ]);
  } else if (news.every(({ code }) => code === 'repriced')) {
    const explained = news.reduce((sum, { from, to }) => sum + Number(to) - Number(from), 0);
    expect(now.today.unitPrice - before.today.unitPrice).toBe(explained);
  }
}

test('after any catalogue edits, an order reads the same, and a stored line is as it was or says why not', async () => {
  const outcomes = { saved: 0, drifted: 0, whole: 0 };
  await fc.assert(
    fc.asyncProperty(
      anyLine,
      fc.array(anyEdit, { minLength: 1, maxLength: 6 }),
      async ({ product, options }, edits) => {
        await stockSamples();
        const customer = await newCustomer();
        await customer.add(product, options);
        const before = await customer.line();
        const savedId = accepted(await saveBasketAs(customer, 'Saved'));
        const order = await customer.order();

        for (const edit of edits) {
          if ((await apply(customer.userId, product, edit)).ok) outcomes.saved += 1;
          expect(await findOrder(order.number, customer)).toEqual(order);
          const stored = [
            await findSavedOrder(customer.userId, savedId),
            await findReorderable(customer, { type: 'order', number: order.number }),
          ];
          for (const { basket } of stored) {
            const [now] = reviewBasket(basket).lines;
            expectExplained(before, now);
            outcomes[now.changes.length > 0 ? 'drifted' : 'whole'] += 1;
          }
        }
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
  // The edits must have bitten, or the property would hold for nothing.
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(40);
}, 180_000);
