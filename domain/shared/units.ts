export const lengthUnits = ['mm', 'cm', 'm', 'in', 'ft'] as const;

export type LengthUnit = (typeof lengthUnits)[number];

/** Whole micrometres, so that inches convert exactly. */
export const micrometres: Record<LengthUnit, number> = {
  mm: 1_000,
  cm: 10_000,
  m: 1_000_000,
  in: 25_400,
  ft: 304_800,
};

/** Measures and percentages have at most three decimals, so their arithmetic is done in whole thousandths. */
export function thousandths(value: number): number {
  return Math.round(value * 1_000);
}
