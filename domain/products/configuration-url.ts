import { kindOf } from '../customisations/kind-of';
import { offered, type ProductOption } from '../customisations/option';
import { CUSTOM_FLAG, fieldName, toOptionFields } from '../customisations/option-fields';
import { normalise, type OptionInput } from '../customisations/selections';
import type { Product } from './product';

/** The URL of a product with these options chosen. An upload in it opens only for the shopper who sent the file. */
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

/** The URL to share with someone else. It leaves out uploads, which they could not open. */
export function shareableUrl(product: Product, input: OptionInput): string {
  return configurationUrl(product, input, (option) => !kindOf(option).isPrivate);
}
