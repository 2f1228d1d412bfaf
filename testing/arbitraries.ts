import fc from 'fast-check';

export const SEEDED = { seed: 20_300_601, numRuns: 200 };

const halves = (min: number, max: number) =>
  fc.integer({ min: min * 2, max: max * 2 }).map((steps) => steps / 2);

export const cushionOptions = fc.record(
  {
    fabric: fc.constantFrom('cotton', 'linen', 'velvet'),
    colour: fc.constantFrom('beige', 'navy', 'creme'),
    trims: fc.shuffledSubarray(['piping', 'tassels']),
    monogram: fc.string({ unit: 'grapheme-composite', maxLength: 6 }),
    rush: fc.boolean(),
  },
  { requiredKeys: [] },
);

export const curtainOptions = fc.record({
  width: halves(40, 300),
  drop: halves(50, 320),
  fabric: fc.constantFrom('cotton', 'linen'),
  lining: fc.constantFrom('none', 'blackout'),
  'weighted-hem': fc.boolean(),
});

export const blindOptions = fc.record({ width: halves(40, 180), drop: halves(50, 200) });

export const anyLine = fc.oneof(
  fc.record({ product: fc.constant('cushion'), options: cushionOptions }),
  fc.record({ product: fc.constant('curtain'), options: curtainOptions }),
  fc.record({ product: fc.constant('roller-blind'), options: blindOptions }),
);
