export const unitSystems = { metric: 'Metric: grams and kilograms', imperial: 'Imperial: ounces and pounds' };

export type UnitSystem = keyof typeof unitSystems;

const WEIGHS_IN_POUNDS = ['US', 'AS', 'GU', 'MP', 'PR', 'VI', 'LR'];

/** What a new shop in this country starts with. */
export function unitSystemOf(country: string): UnitSystem {
  return WEIGHS_IN_POUNDS.includes(country) ? 'imperial' : 'metric';
}

export const GRAMS = { g: 1, kg: 1_000, lb: 453.592_37, oz: 28.349_523_125 };

export type WeightUnit = keyof typeof GRAMS;

/** From the roundest. A hundredth of an ounce is less than a gram, so the last fits every weight. */
const IMPERIAL_STEPS = [
  { unit: 'lb', decimals: 0 },
  { unit: 'oz', decimals: 0 },
  { unit: 'lb', decimals: 1 },
  { unit: 'oz', decimals: 1 },
  { unit: 'lb', decimals: 2 },
  { unit: 'oz', decimals: 2 },
] as const;

/** The roundest weight in pounds or ounces that would be stored as this many grams. 454 is exactly 1 lb. */
export function inImperial(grams: number): { text: string; exactGrams: number } {
  const candidates = IMPERIAL_STEPS.map(({ unit, decimals }) => {
    const amount = Number((grams / GRAMS[unit]).toFixed(decimals));
    const text =
      unit === 'oz' && amount > 16
        ? `${Math.floor(amount / 16)} lb ${Number((amount % 16).toFixed(2))} oz`
        : `${amount} ${unit}`;
    return { text, exactGrams: amount * GRAMS[unit] };
  });
  return (
    candidates.find(({ exactGrams }) => Math.round(exactGrams) === grams) ?? {
      text: `${grams} g`,
      exactGrams: grams,
    }
  );
}
