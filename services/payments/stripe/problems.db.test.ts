import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { listOrderEvents } from '@/db/repositories/orders/search-orders';
import { ledgerOf } from '@/domain/orders/ledger';
import {
  byCard,
  deliver,
  openCardShop,
  orderBoards,
  paidOrder,
  runJobLater,
  shopper,
  stripe,
} from '@/testing/card-shop';
import { stripeKeys } from '@/testing/fake-stripe';
import { current, refund } from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { checkOut } from '../../checkout/check-out';
import { connectStripe } from '../settings';
import { reconcilePayments } from '../sync';
import { listStripeProblems } from './problems';

const DAY = 24 * 60 * 60;
const EVENTS_FAILING = [expect.stringContaining('Stripe’s events are failing')];
const NO_REFUNDS = 'The Stripe key lacks the permission “Charges and Refunds: Write”.';

beforeEach(openCardShop);

describe('a checkout that Stripe refuses', () => {
  test.each([
    [{ accountFault: 'Your account cannot make live charges.' }, 'cannot make live charges'],
    [{ denied: ['rak_checkout_session_write'] }, 'rak_checkout_session_write'],
    [{ isKeyRevoked: true }, 'Invalid API Key'],
  ])('with %j gives the cause to the owner alone, until it is mended', async (fault, cause) => {
    Object.assign(stripe, fault);
    await shopper.add('oak-board');
    expect(refused(await checkOut(shopper, byCard)).detail).toBe(
      'We cannot take cards at the moment, and nothing has been charged. Please pay another way, or contact us.',
    );
    expect((await listStripeProblems()).join()).toContain(cause);
    const [{ id }] = await pool()`select id from orders`;
    expect(JSON.stringify(await listOrderEvents(id))).toContain(cause);

    Object.assign(stripe, { accountFault: undefined, denied: [], isKeyRevoked: false });
    accepted(await checkOut(shopper, byCard));
    await reconcilePayments();
    expect(await listStripeProblems()).toEqual([]);
  });
});

describe('a restricted key', () => {
  test.each([
    [['rak_charge_write'], NO_REFUNDS],
    [['rak_payment_intent_read'], 'The Stripe key lacks the permission “Payment Intents: Read”.'],
    [
      ['rak_checkout_session_write', 'rak_charge_read', 'rak_dispute_read'],
      'The Stripe key lacks the permissions “Checkout Sessions: Write”, “Charges and Refunds: Write” and “Payment Disputes: Read”.',
    ],
  ])('without %j is refused at set-up, which makes nothing at Stripe', async (denied, detail) => {
    stripe.denied = denied;
    expect(refused(await connectStripe(stripeKeys))).toMatchObject({ field: 'secretKey', detail });
    expect([stripe.sessions, stripe.refunds, await listStripeProblems()]).toEqual([[], [], []]);
  });

  test.each(['rak_charge_write', 'rak_charge_read'])(
    'that later loses %s fails a refund and flags it, and the refund can be made again',
    async (permission) => {
      const order = await paidOrder();
      stripe.denied = [permission];
      await refund(order, 1000);
      expect(await current(order)).toMatchObject({
        attention: `A refund of £10.00 failed: ${NO_REFUNDS}`,
        refunds: [{ status: 'failed' }],
      });
      expect(await listStripeProblems()).toEqual([expect.stringContaining(NO_REFUNDS)]);

      stripe.denied = [];
      await reconcilePayments();
      expect([await listStripeProblems(), stripe.refunds]).toEqual([[], []]);
      expect(ledgerOf(accepted(await refund(order, 1000))).refunded).toBe(1000);
    },
  );

  test('that is refused after a refund reached Stripe unheard does not lose that refund', async () => {
    const order = await paidOrder();
    stripe.mood = 'deaf';
    await refund(order, 1000);
    Object.assign(stripe, { mood: 'up', isKeyRevoked: true });
    await reconcilePayments();
    stripe.isKeyRevoked = false;
    await reconcilePayments();
    await deliver(stripe.event('refund.updated', stripe.refunds[0]));
    expect([ledgerOf(await current(order)).refunded, stripe.refunds.length]).toEqual([1000, 1]);
  });

  test('that release 0.2.0 accepted goes on working, and the job names what it lacks', async () => {
    await pool()`delete from provider_health`;
    stripe.denied = ['rak_dispute_read'];
    await reconcilePayments();
    expect(await listStripeProblems()).toEqual([expect.stringContaining('“Payment Disputes: Read”')]);
    const order = await paidOrder();
    stripe.refund(2500);
    await reconcilePayments();
    expect((await current(order)).status).toBe('refunded');
  });
});

describe('events that fail', () => {
  test('because of a wrong signing secret hide no refund, and are reported until it is replaced', async () => {
    const order = await paidOrder();
    accepted(await connectStripe({ ...stripeKeys, webhookSecret: 'whsec_wrong' }));
    refused(await deliver(stripe.event('refund.created', stripe.refund(2500))));
    await Promise.all([reconcilePayments(), reconcilePayments()]);
    expect(await current(order)).toMatchObject({ status: 'refunded', refunds: [{ amount: 2500 }] });
    expect(await listStripeProblems()).toEqual(EVENTS_FAILING);

    accepted(await connectStripe(stripeKeys));
    await reconcilePayments();
    expect(await listStripeProblems()).toEqual([]);
  });

  test('are reported when the job finds a payment, until an event arrives', async () => {
    await pool()`update provider_health set connected_at = now() - interval '1 day'`;
    await orderBoards();
    const event = stripe.act('pay');
    await runJobLater();
    expect(await listStripeProblems()).toEqual(EVENTS_FAILING);
    await deliver(event);
    expect(await listStripeProblems()).toEqual([]);
  });

  test('hide no refund that the bank sends back weeks later', async () => {
    const order = await paidOrder();
    await refund(order, 1000);
    await reconcilePayments();
    Object.assign(stripe.refunds[0], { status: 'failed', created: stripe.refunds[0].created - 29 * DAY });
    await reconcilePayments();
    expect((await current(order)).attention).toBe('A refund of £10.00 failed.');
  });

  test('hide no refund from long before the keys were saved, on any page of the list', async () => {
    const order = await paidOrder();
    await pool()`update payments set created_at = now() - interval '200 days'`;
    stripe.refund(700).created -= 190 * DAY;
    const elsewhere = { ...stripe.session, payment_intent: { id: 'pi_elsewhere', status: 'succeeded' } };
    for (let count = 0; count < 120; count++) stripe.refund(1, elsewhere);
    await reconcilePayments();
    expect([ledgerOf(await current(order)).refunded, await listStripeProblems()]).toEqual([700, []]);
  });

  test('are not reported for a stranger’s request, nor for a refund that staff made', async () => {
    await refund(await paidOrder(), 1000);
    const { body } = stripe.event('refund.created', stripe.refunds[0]);
    refused(await deliver({ body, signature: 't=1,v1=00' }));
    await runJobLater();
    expect(await listStripeProblems()).toEqual([]);
  });
});
