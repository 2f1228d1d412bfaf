import { paymentMethods } from '@/domain/orders/payment';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';
import { message } from '@/domain/shared/phrase';
import type { BuiltInMethod } from './built-in';

export const bankTransfer: BuiltInMethod<{ bankDetails: string }> = {
  code: BANK_TRANSFER,
  name: paymentMethods[BANK_TRANSFER],
  offer: { name: message('paymentMethod.bankTransfer'), note: message('paymentMethod.nextPageTellsYouHow') },
  paid: 'in-advance',
  findSettings: (stored) => (stored.bankTransfer ? { bankDetails: stored.bankDetails } : undefined),
  instructions: ({ settings }) => settings.bankDetails,
};
