import { issuesCaused } from '@/domain/basket/change-options';
import type { Today } from '@/domain/basket/drift';
import { offered, type ProductOption } from '@/domain/customisations/option';
import { toLineFields } from '@/domain/customisations/option-fields';
import { isShown } from '@/domain/customisations/selections';
import type { OptionForm } from './use-option-form';

/**
 * The options to show while some of a line's are being changed: those, and any other that the change
 * has revealed or made impossible. One that has been drawn in and answered stays.
 */
export function optionsToShow(
  keys: string[],
  today: Today,
  { product, fields, configuration }: OptionForm,
): ProductOption[] {
  const { selections, issues } = configuration;
  const caused = issuesCaused(today.issues, issues, {});
  const current = toLineFields(product, today.selections);
  const isDrawnIn = (option: ProductOption): boolean =>
    option.key in caused ||
    issues[option.key]?.code === 'no-variant' ||
    !isShown(option, today.selections) ||
    String(fields[option.key]) !== String(current[option.key]);

  const shown = offered(product.options).filter((option) => isShown(option, selections));
  return [
    ...shown.filter(({ key }) => keys.includes(key)),
    ...shown.filter((option) => !keys.includes(option.key) && isDrawnIn(option)),
  ];
}
