import type { Fault } from '@/domain/catalogue/check-product';
import { patchOption } from '@/domain/catalogue/edit-offer';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { useDraft, type Draft } from './draft-context';

export interface OptionProps {
  option: CatalogueOption;
}

interface OptionDraft extends Draft {
  patch(changes: object): void;
  /** The first fault at or below a path into this option. */
  fault(...path: Fault['path']): string | undefined;
}

export function useOptionDraft(option: CatalogueOption): OptionDraft {
  const draft = useDraft();
  return {
    ...draft,
    patch: (changes) => draft.edit((offer) => patchOption(offer, option.key, changes)),
    fault: (...path) => draft.faultAt('options', draft.offer.options.indexOf(option), ...path),
  };
}
