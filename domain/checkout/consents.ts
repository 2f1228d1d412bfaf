import { termsPageOf, type Legal } from '../legal/legal';
import { message } from '../shared/phrase';
import { fail, invalid, type Failure, type FieldErrors } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

/** What the checkout page must have asked for. A request to the API names no terms, and is asked for nothing. */
export function checkConsents(
  { shownTerms, acceptTerms, waiveWithdrawal }: CheckoutRequest,
  legal: Legal,
  hasDownload: boolean,
): Failure | undefined {
  if (shownTerms === undefined) return undefined;
  const terms = termsPageOf(legal);
  if (terms && terms.versionId !== shownTerms)
    return fail('conflict', message('checkoutProblem.ourTermsHaveChanged'));

  const missing: FieldErrors = {};
  if (terms && legal.termsTickBox && !acceptTerms)
    missing.acceptTerms = message('checkoutProblem.tickThisBoxToOrder');
  if (hasDownload && !waiveWithdrawal)
    missing.waiveWithdrawal = message('checkoutProblem.tickThisBoxToBuyADownload');
  return Object.keys(missing).length > 0 ? invalid(missing) : undefined;
}
