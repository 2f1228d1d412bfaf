export const unitSystems = { metric: 'Metric: grams and kilograms', imperial: 'Imperial: ounces and pounds' };

export type UnitSystem = keyof typeof unitSystems;

const WEIGHS_IN_POUNDS = ['US', 'AS', 'GU', 'MP', 'PR', 'VI', 'LR'];

/** What a new shop in this country starts with. */
export function unitSystemOf(country: string): UnitSystem {
  return WEIGHS_IN_POUNDS.includes(country) ? 'imperial' : 'metric';
}
