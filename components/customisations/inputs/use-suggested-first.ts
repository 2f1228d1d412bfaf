import { useState } from 'react';
import {
  findReplacement,
  offered,
  type ProductOption,
  type ProductValue,
} from '@/domain/customisations/option';

/** An option's values. If the input opened with retired values chosen, their suggested replacements come first. */
export function useSuggestedFirst(
  option: ProductOption,
  chosen: string[],
): { values: ProductValue[]; suggested: ProductValue[] } {
  // Remembered, so that the values do not change places under the shopper's finger.
  const [initiallyChosen] = useState(chosen);
  const suggested = initiallyChosen.flatMap((key) => findReplacement(option, key) ?? []);
  return { values: [...new Set([...suggested, ...offered(option.values)])], suggested };
}
