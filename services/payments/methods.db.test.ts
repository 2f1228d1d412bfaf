import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { getShop, saveShop } from '@/db/repositories/settings/settings';
import {
  deliver,
  openCardShop,
  orderBoards,
  paidOrder,
  runJobLater,
  shopper,
  stripe,
} from '@/testing/card-shop';
import { stripeKeys } from '@/testing/fake-stripe';
import { boardsLeft, current, refund } from '@/testing/orders';
import { accepted, checkout, refused } from '@/testing/samples';
import { checkOut } from '../checkout/check-out';
import { offeredMethods } from './methods';
import { connectStripe, disconnectStripe, saveBankTransfer } from './settings';

beforeEach(openCardShop);

describe('the ways to pay', () => {
  test('a payment in Stripe’s test mode uses none of the shop’s invoice numbers', async () => {
    stripe.livemode = false;
    expect((await current(await paidOrder())).invoices[0].number).toBe('TEST-INV-000001');
  });

  test('Stripe cannot be disconnected under a payment, and no refund waits for it once it is', async () => {
    const order = await orderBoards();
    expect(refused(await disconnectStripe()).code).toBe('conflict');
    await deliver(stripe.act('pay'));
    accepted(await disconnectStripe());
    expect(refused(await refund(order, 100)).detail).toContain('not connected');
  });

  test('a payment that new keys cannot see lapses', async () => {
    await orderBoards();
    stripe.sessions.length = 0;
    await runJobLater();
    expect(await boardsLeft()).toBe(5);
  });

  test('keys are checked with Stripe, and are not readable in the database', async () => {
    expect(refused(await connectStripe({ ...stripeKeys, secretKey: 'sk_test_wrong' })).field).toBe(
      'secretKey',
    );
    expect(await offeredMethods()).toEqual(['stripe', 'bank-transfer']);
    expect(JSON.stringify(await pool()`select * from provider_keys`)).not.toContain('loopback');
  });

  test('the test card is offered only by a demo that nobody else can reach, and real details end it', async () => {
    await pool()`delete from provider_keys`;
    await shopper.add('cushion');
    expect(refused(await checkOut(shopper, { ...checkout, payment: 'test-card' })).field).toBe('payment');
    await saveShop({ testCard: true });
    expect(await offeredMethods()).toEqual(['bank-transfer', 'test-card']);
    for (const [name, value] of [
      ['SITE_URL', 'https://shop.example'],
      ['HOST', '0.0.0.0'],
    ]) {
      vi.stubEnv(name, value);
      expect(await offeredMethods()).toEqual(['bank-transfer']);
      vi.stubEnv(name, '');
    }
    accepted(await saveBankTransfer({ bankTransfer: true, bankDetails: 'Ours' }));
    expect((await getShop()).testCard).toBe(false);
    expect(refused(await saveBankTransfer({ bankTransfer: false, bankDetails: '' })).code).toBe('conflict');
  });
});
