import { kindOf } from '../customisations/kind-of';
import { offered, type ProductOption } from '../customisations/option';
import { CUSTOM_FLAG, fieldName, toOptionFields } from '../customisations/option-fields';
import { normalise, type OptionInput } from '../customisations/selections';
import type { Product } from './product';

/** The address of a product with these options chosen. Only its owner can open an upload that it names. */
export function configurationUrl(
  product: Product,
  input: OptionInput,
  includes = (_option: ProductOption) => true,
): string {
  const fields = toOptionFields(normalise(product, input).selections);
  const query = new URLSearchParams({ [CUSTOM_FLAG]: '1' });
  for (const { key } of offered(product.options).filter(includes)) {
    for (const value of [fields[key] ?? []].flat()) query.append(fieldName(key), value);
  }
  return query.size > 1 ? `${product.url}?${query}` : product.url;
}

/** The same address for someone else, who would have no use for the shopper's uploads. */
export function shareableUrl(product: Product, input: OptionInput): string {
  return configurationUrl(product, input, (option) => !kindOf(option).isPrivate);
}
