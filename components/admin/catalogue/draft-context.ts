import { createContext, use } from 'react';
import type { ListedType } from '@/db/repositories/customisations/library';
import type { Fault } from '@/domain/catalogue/check-product';
import type { Archive } from '@/domain/catalogue/edit-offer';
import type { Offer } from '@/domain/catalogue/offer';
import type { Context } from '@/domain/customisations/kind';
import type { PriceList } from '@/domain/price-lists/price-list';

/** The unsaved offer that every part of the screen edits. */
export interface Draft {
  offer: Offer;
  edit(change: (offer: Offer) => Offer): void;
  /** The first fault at or below a path into the offer. */
  faultAt(...path: Fault['path']): string | undefined;
  archive: Archive;
  library: ListedType[];
  priceLists: PriceList[];
  context: Context;
}

export const DraftContext = createContext<Draft | undefined>(undefined);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error('An offer field is outside its editor.');
  return draft;
}
