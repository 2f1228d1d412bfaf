import type { Shopper } from '@/db/repositories/basket/shopper';
import {
  choiceOf,
  UNKNOWN_PAYMENT,
  type CheckoutForm,
  type CheckoutRequest,
} from '@/domain/checkout/checkout-schema';
import { fail, type Result } from '@/domain/shared/result';
import { queryAddress } from '../addresses/query-address';
import { checkBuyer } from '../orders/check-buyer';
import { isKnownMethod, offeredMethods } from '../payments/methods';
import { startOpenPayment, type Placed } from '../payments/pay';
import { consultPlugins, findPaymentTerms } from './consult-plugins';
import { followAddress } from './follow-address';
import { guardCheckout } from './guard-checkout';
import { placeOrder } from './place-order';

export async function checkOut(shopper: Shopper, request: CheckoutRequest): Promise<Result<Placed>> {
  if (request.payment !== undefined && !isKnownMethod(request.payment))
    return fail('invalid', UNKNOWN_PAYMENT, 'payment');
  const checked = checkBuyer(request);
  if (!checked.ok) return checked;
  const { userId, ip } = shopper;
  const [refusal, offered] = await Promise.all([
    guardCheckout({ email: request.email, name: request.address.name, userId, ip }),
    offeredMethods(),
  ]);
  if (refusal) return refusal;
  // Plug-ins are asked now, so that the order's transaction never waits for one.
  const [consulted, paymentTerms] = await Promise.all([
    consultPlugins(shopper, choiceOf(checked.value)),
    findPaymentTerms(request.payment),
  ]);

  const placed = await placeOrder(shopper, checked.value, offered, { consulted, paymentTerms });
  // The refusal has shown the total in the address's price list, so the basket is in that list from now on.
  if (!placed.ok && placed.problem.total !== undefined)
    await followAddress(shopper, checked.value.address.country);
  return placed.ok ? startOpenPayment(placed.value) : placed;
}

/** A person, unlike a program, can be asked about an address that looks wrong. */
export async function checkOutFromPage(
  shopper: Shopper,
  { addressIsRight, ...request }: CheckoutForm,
): Promise<Result<Placed>> {
  const question = addressIsRight ? undefined : queryAddress(request.address);
  return question ? fail('invalid', question, 'addressIsRight') : checkOut(shopper, request);
}
