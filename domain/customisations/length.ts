import { message, plainNumber, type Phrase } from '../shared/phrase';
import type { LengthUnit } from '../shared/units';

export const unitNames: Record<LengthUnit, Phrase> = {
  mm: message('answers.mm'),
  cm: message('answers.cm'),
  m: message('answers.m'),
  in: message('answers.in'),
  ft: message('answers.ft'),
};

/** Such as "135.5 cm". Thousands are not grouped, because "1,355 mm" could not be typed back in. */
export function length(value: number, unit: LengthUnit): Phrase {
  return message('answers.length', { number: plainNumber(value), unit: unitNames[unit] });
}
