import { z } from 'zod';
import { findPayment } from '@/db/repositories/payments/open-payments';
import type { PaymentNotification } from '@/domain/payments/method';
import { fail, ok, type Result } from '@/domain/shared/result';
import { callPlugin, PluginFault } from '../plugins/call-plugin';
import { listPluginMethods } from './methods';
import { syncDispute, syncPayment, syncRefunds } from './sync';

/** A notification says only which payment to look at. The plug-in's provider is then asked how that payment stands. */
export async function receiveNotification(
  code: string,
  notification: PaymentNotification,
): Promise<Result<{ received: true }>> {
  const setUp = (await listPluginMethods()).find(({ plugin }) => plugin.code === code);
  const method = setUp?.plugin;
  if (!setUp || method?.paid !== 'online' || !method.readNotification)
    return fail('not-found', 'No payment method of that name takes notifications.');
  try {
    const id = await callPlugin(setUp, z.string().nullish(), (call) =>
      method.readNotification?.(notification, call),
    );
    const found = await findPayment(id);
    // A payment with no reference is still being started, and asking about it would expire it.
    if (found?.payment.method !== code || !found.payment.reference) return ok({ received: true });
    if (found.payment.status !== 'paid') await syncPayment(found.payment);
    else for (const sync of [syncRefunds, syncDispute]) await sync(found);
    return ok({ received: true });
  } catch (error) {
    if (!(error instanceof PluginFault)) throw error;
    return fail('unavailable', 'The notification could not be followed up. Send it again later.');
  }
}
