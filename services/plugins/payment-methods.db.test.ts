import { beforeEach, describe, expect, test } from 'vitest';
import { db, pool } from '@/db/client';
import { saveMethod } from '@/db/repositories/delivery/delivery';
import { chaseUnpaidTransfers } from '@/db/repositories/orders/chase-transfers';
import { workTests } from '@/db/repositories/orders/search-orders';
import { saveShop } from '@/db/repositories/settings/settings';
import { orders } from '@/db/schema/orders';
import { ledgerOf } from '@/domain/orders/ledger';
import { payOnCollection } from '@/examples/collect-and-parcel/pay-on-collection';
import { startApi } from '@/testing/api';
import { boardsLeft, command, current, markPaid, refund, sentMail, ship } from '@/testing/orders';
import { faults, switchOn, withPlugins } from '@/testing/plugins';
import { accepted, checkout, refused } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { signedIn } from '@/testing/staff';
import { checkOut } from '../checkout/check-out';
import { offeredMethods } from '../payments/methods';
import { saveBankTransfer } from '../payments/settings';
import { syncOrder } from '../payments/sync';
import { installPlugins } from './installed';
import { savePlugin } from './save-settings';

let shopper: ReturnType<typeof newShopper>;

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
  await shopper.add('oak-board');
});

const switchOff = async (code) =>
  savePlugin('payment', { code, enabled: false }, {}, await signedIn('administrator'));

describe('payment on collection', () => {
  const collecting = { ...checkout, payment: 'pay-on-collection', shippingMethod: 'collect' };
  const order = async () => accepted(await checkOut(shopper, collecting)).order;

  beforeEach(async () => {
    withPlugins({ paymentMethods: [payOnCollection] });
    await switchOn('payment', 'pay-on-collection', { 'settings.largestOrder': '30' });
    const [{ id: zoneId }] = await pool()`select id from delivery_zones`;
    accepted(
      await saveMethod({ zoneId, name: 'Collect', kind: 'collection', price: 0, taxClass: 'standard' }),
    );
  });

  test('is refused for an order that is posted, or that is over the limit', async () => {
    expect(refused(await checkOut(shopper, { ...collecting, shippingMethod: 'standard' })).field).toBe(
      'payment',
    );
    await shopper.add('oak-board');
    expect(refused(await checkOut(shopper, collecting)).detail).toBe('Choose a way to pay: bank-transfer.');
  });

  test('is made first and paid for later, even once the plug-in has been removed', async () => {
    const placed = await order();
    expect(JSON.stringify((await sentMail())[0])).toContain('We take cash and cards at the workshop.');
    installPlugins({});
    expect(await db().$count(orders, workTests['to-make'])).toBe(1);

    accepted(await command(placed, { command: 'produce' }));
    const ready = accepted(await ship(placed, { [placed.lines[0].id]: 1 }));
    expect([ready.status, ready.invoices.length, ledgerOf(ready).balance]).toEqual(['shipped', 1, 2500]);
    const paidEvents = () => pool()`select from events where type = 'order.paid'`;
    expect(await paidEvents()).toHaveLength(0);

    const paid = await markPaid(placed.number);
    expect([paid.payments[0].method, ledgerOf(paid).balance]).toEqual(['pay-on-collection', 0]);
    expect(await paidEvents()).toHaveLength(1);
    expect(accepted(await refund(placed, 2500)).status).toBe('refunded');
  });

  test('does not lapse, and a bank transfer still cannot be started unpaid', async () => {
    const placed = await order();
    await shopper.add('oak-board');
    const transfer = await shopper.order();
    expect(refused(await command(transfer, { command: 'produce' })).code).toBe('conflict');
    await saveShop({ daysToPay: 2 });
    await pool()`update orders set pay_by = current_date - 5`;
    await chaseUnpaidTransfers();
    expect([(await current(placed)).status, (await current(transfer)).status]).toEqual([
      'awaiting-payment',
      'expired',
    ]);
  });

  test('can be the only way to pay, and then cannot be switched off', async () => {
    accepted(await saveBankTransfer({ bankTransfer: false, bankDetails: '' }));
    expect(await offeredMethods()).toEqual(['pay-on-collection']);
    expect(refused(await switchOff('pay-on-collection')).code).toBe('conflict');
  });
});

test('a manual method that cannot give its instructions takes no order', async () => {
  const cheque = { code: 'cheque', name: 'Cheque', paid: 'in-advance', instructions: faults[0][1] };
  withPlugins({ paymentMethods: [cheque] });
  await switchOn('payment', 'cheque');
  expect(refused(await checkOut(shopper, { ...checkout, payment: 'cheque' })).code).toBe('unavailable');
  expect(await shopper.lines()).toHaveLength(1);
});

describe('an online method', () => {
  const byWallet = { ...checkout, payment: 'wallet' };
  let provider;

  beforeEach(async () => {
    provider = {
      start: async ({ id }) => ({ ok: true, value: { reference: id, url: 'https://wallet.example/pay' } }),
      check: async () => ({ status: 'paid', amount: undefined, orderId: 0 }),
      stop: async () => ({ status: 'expired' }),
      refund: async (_payment, pending) => pending.map((each) => ({ ...each, status: 'succeeded' })),
    };
    const readNotification = ({ body, headers }) => (headers['x-signed'] ? body : null);
    const wallet = { code: 'wallet', name: 'Wallet', paid: 'online', timeoutMs: 50, readNotification };
    withPlugins({ paymentMethods: [{ ...wallet, provider: () => provider }] });
    await switchOn('payment', 'wallet');
  });

  test('takes a payment that a notification reports, and refunds it after it is switched off', async () => {
    const { order, paymentUrl } = accepted(await checkOut(shopper, byWallet));
    expect(paymentUrl).toBe('https://wallet.example/pay');
    const api = await startApi();
    await api('POST /webhooks/payments/wallet', order.payments[0].id);
    expect((await current(order)).status).toBe('awaiting-payment');
    expect((await api('POST /webhooks/payments/other', '')).status).toBe(404);
    await api('POST /webhooks/payments/wallet', order.payments[0].id, { 'X-Signed': 'yes' });
    expect(await current(order)).toMatchObject({ status: 'paid', attention: '' });

    accepted(await switchOff('wallet'));
    expect(await offeredMethods()).toEqual(['bank-transfer']);
    expect(accepted(await refund(order, 100)).refunds[0].status).toBe('succeeded');
  });

  test.each([
    ...faults,
    [
      'gave a script as its page',
      async () => ({ ok: true, value: { reference: 'a', url: 'javascript:pay()' } }),
    ],
  ])('that %s at checkout gives the basket back', async (_fault, start) => {
    provider.start = start;
    expect(refused(await checkOut(shopper, byWallet)).detail).toContain('nothing has been charged');
    expect([(await shopper.lines()).length, await boardsLeft()]).toEqual([1, 5]);
  });

  test.each(faults)(
    'that %s about a payment leaves the order waiting, to be asked again',
    async (_fault, check) => {
      const { order } = accepted(await checkOut(shopper, byWallet));
      const working = provider.check;
      provider.check = check;
      await syncOrder(await current(order));
      expect((await current(order)).status).toBe('awaiting-payment');
      provider.check = working;
      await syncOrder(await current(order));
      expect((await current(order)).status).toBe('paid');
    },
  );

  test('that has been removed is never taken to have made a refund', async () => {
    const { order } = accepted(await checkOut(shopper, byWallet));
    await syncOrder(await current(order));
    installPlugins({});
    expect(refused(await refund(order, 100)).detail).toContain('“wallet”, which is not installed');
    expect(await current(order)).toMatchObject({ refunds: [], paymentTerms: { name: 'Wallet' } });
  });
});
