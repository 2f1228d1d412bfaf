/** Which of a product's stored lines a change affects: those with this option and all these values. Empty means all. */
export interface Reach {
  optionId?: number;
  valueIds?: number[];
}

export interface CatalogueChange {
  productId: number;
  summary: string;
  /** Absent when the change affects no stored line. */
  reach?: Reach;
  /** Marks a change that may be unintended, which a summary must therefore never leave out. */
  caution?: 'retirement' | 'idle-price' | 'new-default';
}

export type FoundChange = Omit<CatalogueChange, 'productId'>;

export function changeIf(changed: unknown, summary: string, reach?: Reach): FoundChange[] {
  return changed ? [{ summary, reach }] : [];
}

export function retirement(summary: string, reach: Reach): FoundChange[] {
  return [{ summary, reach, caution: 'retirement' }];
}
