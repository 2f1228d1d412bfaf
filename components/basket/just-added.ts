import { useEffect, useState } from 'react';
import type { Review } from '@/domain/basket/review';
import type { Selections } from '@/domain/customisations/selections';
import { same } from '@/domain/shared/same';
import { saveInTab, readFromTab } from '../ui/tab-storage';

const KEY = 'lines-just-added';

export interface Added {
  productId: number;
  selections: Selections;
}

/** Remembers which lines are being added, for the basket page to point out. Call it with none if adding fails. */
export function rememberAdded(...added: Added[]): void {
  saveInTab(KEY, added);
}

/** The ids of the lines just added, unless they are the only lines in the basket. Scrolls to the first of them. */
export function useJustAdded(review: Review): string[] {
  const [{ lines }] = useState(review);
  const [ids, setIds] = useState<string[]>([]);
  useEffect(() => {
    const added = readFromTab<Added[]>(KEY) ?? [];
    rememberAdded();
    const found = lines.filter(({ product, today }) =>
      added.some(
        ({ productId, selections }) => product.id === productId && same(today.selections, selections),
      ),
    );
    if (!found[0] || found.length === lines.length) return;
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Storage can be read only in the browser.
    setIds(found.map(({ line }) => line.id));
    if (found[0] !== lines[0]) document.getElementById(found[0].line.id)?.scrollIntoView();
  }, [lines]);
  return ids;
}
