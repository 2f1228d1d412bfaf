/** The stored lines of a product that a change reaches: those with this option and all these values. Empty for all. */
export interface Reach {
  optionId?: number;
  valueIds?: number[];
}

export interface CatalogueChange {
  productId: number;
  summary: string;
  /** Absent when no stored line is any the different for it. */
  reach?: Reach;
  /** Set on those that a summary must not leave out, since they may not have been meant. */
  caution?: 'retirement' | 'idle-price' | 'new-default';
}

export type Found = Omit<CatalogueChange, 'productId'>;

export function when(changed: unknown, summary: string, reach?: Reach): Found[] {
  return changed ? [{ summary, reach }] : [];
}

export function retirement(summary: string, reach: Reach): Found[] {
  return [{ summary, reach, caution: 'retirement' }];
}
