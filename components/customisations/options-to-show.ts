import { issuesCaused } from '@/domain/basket/change-options';
import type { Today } from '@/domain/basket/drift';
import { offered, type ProductOption } from '@/domain/customisations/option';
import { toLineFields } from '@/domain/customisations/option-fields';
import { isShown } from '@/domain/customisations/selections';
import type { OptionForm } from './use-option-form';

/**
 * The options to show while editing a line: those in `keys`, and any other that the change has revealed or made
 * invalid. An option that appeared in this way stays once the shopper has changed it.
 */
export function optionsToShow(
  keys: string[],
  today: Today,
  { product, fields, configuration }: OptionForm,
): ProductOption[] {
  const { selections, issues } = configuration;
  const caused = issuesCaused(today.issues, issues, {});
  const current = toLineFields(product, today.selections);
  const isAffected = (option: ProductOption): boolean =>
    option.key in caused ||
    issues[option.key]?.code === 'no-variant' ||
    !isShown(option, today.selections) ||
    String(fields[option.key]) !== String(current[option.key]);

  const shown = offered(product.options).filter((option) => isShown(option, selections));
  return [
    ...shown.filter(({ key }) => keys.includes(key)),
    ...shown.filter((option) => !keys.includes(option.key) && isAffected(option)),
  ];
}
