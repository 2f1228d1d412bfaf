import { paymentMethods } from '@/domain/orders/payment';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';
import type { BuiltInMethod } from './built-in';

export const bankTransfer: BuiltInMethod<{ bankDetails: string }> = {
  code: BANK_TRANSFER,
  name: paymentMethods[BANK_TRANSFER],
  note: 'The next page tells you how to pay. Nothing is charged now.',
  paid: 'in-advance',
  findSettings: (stored) => (stored.bankTransfer ? { bankDetails: stored.bankDetails } : undefined),
  instructions: ({ settings }) => settings.bankDetails,
};
