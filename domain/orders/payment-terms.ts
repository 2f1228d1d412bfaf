import { message, type Phrase } from '../shared/phrase';
import { paymentMethods, type PaymentMethod } from './payment';

/** How a method is paid. An order keeps these for a plug-in's method, so that it still opens without the plug-in. */
export interface PaymentTerms {
  name: string;
  paid: 'online' | 'in-advance' | 'on-handover';
  instructions?: string;
}

export interface PaidFor {
  payment: PaymentMethod | null;
  paymentTerms?: PaymentTerms | null;
}

/** The one method of the shop's own that staff record by hand. It needs no stored terms. */
export const BANK_TRANSFER = 'bank-transfer';

/** The terms of the order's own method, or of another by which one of its payments was made. */
export function paymentTermsOf({ payment, paymentTerms }: PaidFor, method = payment ?? ''): PaymentTerms {
  if (paymentTerms && method === payment) return paymentTerms;
  const names: Record<string, string> = paymentMethods;
  return { name: names[method] ?? method, paid: method === BANK_TRANSFER ? 'in-advance' : 'online' };
}

/** Whether staff record the money themselves, with no service to report it. */
export function isManual(order: PaidFor, method?: PaymentMethod): boolean {
  return paymentTermsOf(order, method).paid !== 'online';
}

export function isPaidOnHandover(order: PaidFor): boolean {
  return paymentTermsOf(order).paid === 'on-handover';
}

/** The method under which staff record money for an order. */
export function manualMethodOf(order: PaidFor): PaymentMethod {
  return order.payment && isManual(order) ? order.payment : BANK_TRANSFER;
}

interface HowToPay {
  heading: Phrase;
  /** A transfer is asked for in other words than cash or a cheque. */
  isTransfer: boolean;
  /** Empty if the shop has given none. */
  instructions: string;
}

/** What to tell a shopper who pays by hand. Bank details are the shop's current ones, since an old account may be closed. */
export function howToPay(order: PaidFor & { bankDetails: string }): HowToPay {
  if (manualMethodOf(order) === BANK_TRANSFER)
    return {
      heading: message('payment.payByBankTransfer'),
      isTransfer: true,
      instructions: order.bankDetails,
    };
  const { name, instructions = '' } = paymentTermsOf(order);
  return { heading: name, isTransfer: false, instructions };
}
