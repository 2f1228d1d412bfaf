// A provider that was written for release 0.2.0 imports its interface from here.
export type { PaymentProvider } from '@/domain/payments/method';
