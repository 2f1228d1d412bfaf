import { useEffect, useState } from 'react';
import type { Review } from '@/domain/basket/review';
import type { Selections } from '@/domain/options/selections';
import { same } from '@/domain/same';
import { keep, readKept } from '../ui/tab-storage';

const KEY = 'just-added';

interface Added {
  productId: number;
  selections: Selections;
}

/** Tells the basket's page what is on its way there, or with nothing, that it was refused. */
export function noteAdded(added?: Added): void {
  keep(KEY, added);
}

/** The id of the line that the shopper came here by adding, which is brought into view. */
export function useJustAdded(review: Review): string | undefined {
  const [{ lines }] = useState(review);
  const [id, setId] = useState<string>();
  useEffect(() => {
    const added = readKept<Added>(KEY);
    noteAdded();
    const found = lines.find(
      ({ product, today }) => product.id === added?.productId && same(today.selections, added.selections),
    );
    if (!found || lines.length === 1) return;
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Storage can be read only in the browser.
    setId(found.line.id);
    if (found !== lines[0]) document.getElementById(found.line.id)?.scrollIntoView();
  }, [lines]);
  return id;
}
