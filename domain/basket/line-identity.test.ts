import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyLine, cushionOptions, SEEDED } from '@/testing/arbitraries';
import { accepted, context, loaded } from '@/testing/samples';
import { normalise } from '../customisations/selections';
import { addLine } from './add-line';
import { applyEdit } from './apply-edit';
import { lineIdentity } from './line-identity';
import { allChanges, reviewBasket } from './review';

const cushion = loaded('cushion');
const empty = { lines: [], products: [cushion, loaded('curtain'), loaded('roller-blind')], context };
const identityOf = (options) => lineIdentity(cushion.id, normalise(cushion, options).selections);
const fill = (lines) =>
  lines.reduce(
    (basket, line, index) => accepted(addLine(basket, { ...line, quantity: 1 }, `line-${index}`)).basket,
    empty,
  );

test('order, spacing, Unicode form and spelt-out defaults do not make another line', () => {
  fc.assert(
    fc.property(cushionOptions, (options) => {
      const respelt = {
        rush: String(options.rush ?? false),
        monogram: ` ${(options.monogram ?? '').normalize('NFD')} `,
        trims: (options.trims ?? []).toReversed(),
        colour: options.colour ?? 'beige',
        fabric: options.fabric ?? 'cotton',
      };
      expect(identityOf(respelt)).toBe(identityOf(options));
    }),
    SEEDED,
  );
});

test('any difference in what would be made is another line', () => {
  fc.assert(
    fc.property(cushionOptions, (options) => {
      expect(identityOf({ ...options, rush: !options.rush })).not.toBe(identityOf(options));
      expect(identityOf({ ...options, monogram: `${options.monogram ?? ''}x` })).not.toBe(
        identityOf(options),
      );
    }),
    SEEDED,
  );
});

test('after any adds and edits, no two lines are equal, no item is lost and nothing reports drift', () => {
  const edits = fc.array(fc.tuple(fc.nat(), cushionOptions), { maxLength: 6 });
  fc.assert(
    fc.property(fc.array(anyLine, { maxLength: 6 }), edits, (added, changes) => {
      let basket = fill([...added, ...added, { product: 'cushion', options: {} }]);
      for (const [pick, options] of changes) {
        const cushions = basket.lines.filter(({ productId }) => productId === cushion.id);
        basket = accepted(
          applyEdit(basket, { type: 'change', lineId: cushions[pick % cushions.length].id, options }, 'new'),
        ).basket;
      }
      const review = reviewBasket(basket);
      const identities = review.lines.map(({ line, today }) =>
        lineIdentity(line.productId, today.selections),
      );
      expect(new Set(identities).size).toBe(identities.length);
      expect(basket.lines.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(added.length * 2 + 1);
      expect(allChanges(review)).toEqual([]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
