import { buyerOrderUrl } from '@/domain/orders/order';
import { limits } from '@/domain/shared/limits';
import { ok } from '@/domain/shared/result';
import { absoluteUrl } from '@/infrastructure/environment';
import type { PaymentProvider } from './provider';

/** For money that no outside service moves: the demo's test card, and bank transfers, which staff make and refund by hand. */
export const localProvider: PaymentProvider = {
  start: async ({ id }, order) => ok({ reference: id, url: absoluteUrl(buyerOrderUrl(order, '/test-card')) }),
  check: async ({ createdAt }) => ({
    status: Date.now() - Date.parse(createdAt) > limits.paymentMinutes * 60_000 ? 'expired' : 'open',
  }),
  stop: async () => ({ status: 'expired' }),
  refund: async (_payment, pending) => pending.map((refund) => ({ ...refund, status: 'succeeded' })),
};
