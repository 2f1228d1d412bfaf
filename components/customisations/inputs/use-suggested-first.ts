import { useState } from 'react';
import {
  findReplacement,
  offered,
  type ProductOption,
  type ProductValue,
} from '@/domain/customisations/option';

/** An option's values, led by the editor's replacements for the retired ones that the input opened with. */
export function useSuggestedFirst(
  option: ProductOption,
  chosen: string[],
): { values: ProductValue[]; suggested: ProductValue[] } {
  // Remembered, so that the values do not change places under the shopper's finger.
  const [opening] = useState(chosen);
  const suggested = opening.flatMap((key) => findReplacement(option, key) ?? []);
  return { values: [...new Set([...suggested, ...offered(option.values)])], suggested };
}
