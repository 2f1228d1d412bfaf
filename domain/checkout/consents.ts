import { termsPageOf, type Legal } from '../legal/legal';
import { fail, invalid, type Failure, type FieldErrors } from '../shared/result';
import type { CheckoutRequest } from './checkout-schema';

export const WAIVER =
  'Let me download as soon as I have paid. I understand that I then lose my right to cancel the download.';

/** What the checkout page must have asked for. A request to the API names no terms, and is asked for nothing. */
export function checkConsents(
  { shownTerms, acceptTerms, waiveWithdrawal }: CheckoutRequest,
  legal: Legal,
  hasDownload: boolean,
): Failure | undefined {
  if (shownTerms === undefined) return undefined;
  const terms = termsPageOf(legal);
  if (terms && terms.versionId !== shownTerms)
    return fail(
      'conflict',
      'Our terms have changed since this page was shown. Please read them, and order again.',
    );

  const missing: FieldErrors = {};
  if (terms && legal.termsTickBox && !acceptTerms) missing.acceptTerms = 'Tick this box to order.';
  if (hasDownload && !waiveWithdrawal) missing.waiveWithdrawal = 'Tick this box to buy a download.';
  return Object.keys(missing).length > 0 ? invalid(missing) : undefined;
}
