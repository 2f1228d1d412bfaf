import type { Shop } from '@/db/schema/settings';
import * as account from '@/domain/accounts/account-mail';
import { acknowledgementMail } from '@/domain/help-desk/ticket-mail';
import type { Mail } from '@/domain/mail/mail';
import type { Order } from '@/domain/orders/order';
import * as orders from '@/domain/orders/order-mail';
import { lapsedMail, reminderMail } from '@/domain/orders/unpaid-mail';
import { withdrawalReceiptMail } from '@/domain/orders/withdrawal-mail';
import { addDays } from '@/domain/shared/dates';
import { message } from '@/domain/shared/phrase';
import { paidInFull, SAMPLE_EMAIL, sampleOrder } from './sample-order';

function dispatchMails(order: Order): Mail[] {
  return [2, 1].map((count) => {
    const quantities = Object.fromEntries(order.lines.map(({ id }) => [id, count]));
    const shipment = {
      id: 0,
      sentOn: order.today,
      carrier: 'Post',
      tracking: 'AB123',
      trackingUrl: '',
      quantities,
    };
    return orders.dispatchMail({ ...order, shipments: [shipment] }, shipment);
  });
}

function orderMails(order: Order): Mail[] {
  const paid = paidInFull(order);
  const correction = message('correction.fromTo', { label: 'Fabric', was: 'Cotton', now: 'Linen' });
  return [
    orders.placedMail(order),
    orders.placedMail({ ...order, payment: 'cash', paymentTerms: { name: 'Cash', paid: 'on-handover' } }),
    orders.placedMail({ ...order, bankDetails: '', company: 'Example & Co', vatNumber: '123456789' }),
    orders.paidMail(paid),
    ...dispatchMails(paid),
    ...dispatchMails({ ...paid, deliveryKind: 'collection' }),
    orders.paymentFailedMail(order),
    reminderMail(order, addDays(order.today, 7)),
    lapsedMail(order),
    orders.amendedMail(
      { ...order, payment: 'stripe' },
      message('correction.lineChanged', { name: 'Cushion', changes: correction }),
    ),
    orders.newLinkMail(paid),
    orders.endedMail(paid),
    orders.cancelledMail({ ...paid, status: 'cancelled' }, ''),
    orders.refundMail(paid, { amount: paid.total, reason: '' }),
    withdrawalReceiptMail(paid, {
      name: order.address.name,
      items: '',
      receivedAt: new Date().toISOString(),
    }),
  ];
}

function accountMails(): Mail[] {
  return [
    account.verificationMail(SAMPLE_EMAIL, 'example'),
    account.alreadyRegisteredMail(SAMPLE_EMAIL),
    account.resetMail(SAMPLE_EMAIL, 'example'),
    account.passwordChangedMail(SAMPLE_EMAIL),
    account.secondFactorMail(SAMPLE_EMAIL, 'set up'),
    account.secondFactorMail(SAMPLE_EMAIL, 'turned off'),
    account.providerLinkedMail(SAMPLE_EMAIL, 'Google'),
    acknowledgementMail(SAMPLE_EMAIL, 7, { key: 'example', part: 0, references: [], replyTo: null }),
  ];
}

/** A mail with made-up details that has this message in it, if any does. The shop's real code makes it. */
export function sampleMailWith(key: string, shop: Shop, language: string): Mail | undefined {
  const mails = [...orderMails(sampleOrder(shop, language)), ...accountMails()];
  return mails.find((mail) => JSON.stringify(mail).includes(JSON.stringify(key)));
}
