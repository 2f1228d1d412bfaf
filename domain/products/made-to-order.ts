import { kindOf } from '../customisations/kind-of';
import { offered, type ProductOption } from '../customisations/option';
import { isShown, type Selections } from '../customisations/selections';
import { message } from '../shared/phrase';
import type { Product } from './product';

type TermsAndOptions = Pick<Product, 'terms' | 'options'>;

export const MADE_TO_ORDER_NOTICE = message('options.madeToOrderNotice');

/**
 * The options whose answer is the shopper's own. Article 16(c) of the Consumer Rights Directive is read narrowly:
 * picking among the shop's standard choices does not take away the right to cancel.
 */
function personalOptions(product: TermsAndOptions): ProductOption[] {
  return offered(product.options).filter((option) => kindOf(option).personal);
}

function isPersonalised(option: ProductOption, selections: Selections): boolean {
  const value = selections[option.key] ?? null;
  return value !== null && (kindOf(option).personal === 'always' || value !== option.default);
}

/** Whether a line is personalised or made to measure, so that it cannot be cancelled like stock goods. */
export function isMadeToOrder(product: TermsAndOptions, selections: Selections): boolean {
  return (
    product.terms.madeToOrder ?? personalOptions(product).some((option) => isPersonalised(option, selections))
  );
}

/** Like `isMadeToOrder`, for an unfinished form. A required personal option counts even before it is filled in. */
export function willBeMadeToOrder(product: TermsAndOptions, selections: Selections): boolean {
  const isStillRequired = (option: ProductOption): boolean =>
    option.required && isShown(option, selections) && selections[option.key] === undefined;
  return (
    product.terms.madeToOrder ??
    (isMadeToOrder(product, selections) || personalOptions(product).some(isStillRequired))
  );
}
