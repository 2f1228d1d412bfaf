import { addressLines } from '../addresses/address';
import { legalLinks, offersWithdrawal } from '../legal/legal';
import type { Mail } from '../mail/mail';
import { formatDate } from '../shared/dates';
import { formatMoney } from '../shared/money';
import type { Phrase } from '../shared/phrase';
import { describeTotals } from '../tax/describe-totals';
import { buyerLines, buyerOf, hasBillingDetails } from './buyer';
import { stillDue } from './credit-lines';
import { ledgerOf } from './ledger';
import {
  addressHeading,
  adminOrderUrl,
  deliveryOf,
  orderUrl,
  unsent,
  type Order,
  type OrderLine,
  type Shipment,
} from './order';
import { howToPay, isManual, isPaidOnHandover } from './payment-terms';
import { describeDeadline } from './unpaid-transfer';
import { cancellationNotes, canWithdraw, withdrawalUrl } from './withdrawal';

type Blocks = Mail['blocks'];

export function toShopper(order: Order, subject: string, blocks: Blocks): Mail {
  const links = legalLinks(order.legal).map(({ name, url }) => ({ label: name, path: url }));
  if (offersWithdrawal(order.legal) && canWithdraw(order))
    links.push({ label: 'Withdraw from this order', path: withdrawalUrl(order) });
  return {
    to: order.email,
    subject,
    blocks,
    action: { label: 'See your order', path: orderUrl(order) },
    links,
  };
}

function lineBlock({ description }: OrderLine, heading: string): { heading: string; lines: Phrase[] } {
  return { heading, lines: description.map(({ label, value }) => `${label}: ${value}`) };
}

export function lineBlocks(order: Order, noteOn: (line: OrderLine) => Phrase[] = () => []): Blocks {
  return order.lines.map((line) => {
    const { heading, lines } = lineBlock(
      line,
      `${line.quantity} × ${line.name}: ${formatMoney(line.amount, order)}`,
    );
    return { heading, lines: [...lines, ...noteOn(line)] };
  });
}

function addressBlock(order: Order): Blocks[number] {
  return { heading: addressHeading(order), lines: addressLines(order.address, order.locale) };
}

function wholeOrder(order: Order): Blocks {
  const { parts, included } = describeTotals(order, deliveryOf(order), order);
  return [
    ...lineBlocks(order, (line) => cancellationNotes(order, line)),
    {
      heading: `Total: ${formatMoney(order.total, order)}`,
      lines: [...parts.map((part) => part.join(': ')), ...(included ? [included] : [])],
    },
    addressBlock(order),
    ...(hasBillingDetails(order)
      ? [{ heading: 'Invoice to', lines: buyerLines(buyerOf(order), order) }]
      : []),
  ];
}

/** Says what the shopper still has to pay, or what the shop owes them. */
export function balanceBlocks(order: Order): Blocks {
  const { balance } = ledgerOf(order);
  const amount = formatMoney(Math.abs(balance), order);
  if (balance === 0) return [];
  if (balance < 0) return [`We owe you ${amount}, and will write again when we have refunded it.`];
  if (!isManual(order)) return [`There is ${amount} to pay. You can pay it on your order’s page.`];
  const { heading, verb, instructions } = howToPay(order);
  const lines = [
    `Please ${verb} ${amount} with the reference ${order.number}.`,
    instructions || 'We will send you our bank details.',
  ];
  return [{ heading, lines }];
}

/** Confirms an order that is placed but not yet paid. */
export function placedMail(order: Order): Mail {
  return toShopper(order, `Your order ${order.number}`, [
    `Thank you for your order.${isPaidOnHandover(order) ? '' : ' We start work when your payment arrives.'}`,
    ...(isManual(order) ? [...balanceBlocks(order), describeDeadline(order) ?? []].flat() : []),
    ...wholeOrder(order),
  ]);
}

export function paidMail(order: Order): Mail {
  const received = ledgerOf(order).paid;
  const paid = received > 0 ? ` We have received ${formatMoney(received, order)}.` : '';
  const made = order.madeBy ? ` We expect to have it made by ${formatDate(order.madeBy, order.locale)}.` : '';
  return toShopper(order, `Your order ${order.number} is confirmed`, [
    `Thank you.${paid}${made} Your invoice is on your order’s page.`,
    ...wholeOrder(order),
  ]);
}

/**
 * Sent after staff correct an order's e-mail address. It repeats the whole order, since the buyer may have had no
 * mail about it.
 */
export function newLinkMail(order: Order): Mail {
  return toShopper(order, `Your order ${order.number}`, [
    'We have corrected the e-mail address on your order. Please use the link below from now on, since earlier ones no longer work.',
    ...balanceBlocks(order),
    ...wholeOrder(order),
  ]);
}

/** This mail goes to the shop's own e-mail address. */
export function newOrderMail(order: Order): Mail {
  return {
    to: order.seller.email,
    subject: `Order ${order.number} is ${order.status === 'paid' ? 'paid' : 'awaiting payment'}`,
    blocks: wholeOrder(order),
    action: { label: 'Open the order', path: adminOrderUrl(order) },
  };
}

export function paymentFailedMail(order: Order): Mail {
  return toShopper(order, `The payment for order ${order.number} did not go through`, [
    'Your bank did not complete the payment, so nothing has been charged. You can order it again from your order’s page.',
    ...lineBlocks(order),
  ]);
}

export function dispatchMail(
  order: Order,
  { carrier, tracking, trackingUrl, quantities }: Omit<Shipment, 'id' | 'sentOn'>,
): Mail {
  const collected = order.deliveryKind === 'collection';
  const isLast = order.lines.every((line) => stillDue(order, line) === 0);
  const details = (collected ? [order.deliveryNote] : [carrier, tracking, trackingUrl]).filter(Boolean);
  return toShopper(
    order,
    `${isLast ? 'Your' : 'Part of your'} order ${order.number} is ${collected ? 'ready to collect' : 'on its way'}`,
    [
      isLast ? 'We hope that you enjoy it.' : 'The rest will follow.',
      ...(details.length > 0
        ? [{ heading: collected ? 'Where to collect' : 'Tracking', lines: details }]
        : []),
      ...order.lines.flatMap((line) =>
        quantities[line.id] ? [lineBlock(line, `${quantities[line.id]} × ${line.name}`)] : [],
      ),
      ...(collected ? [] : [addressBlock(order)]),
    ],
  );
}

export function endedMail(order: Order): Mail {
  return toShopper(order, `The rest of your order ${order.number} will not be sent`, [
    'We will not be sending what is listed here.',
    ...order.lines.flatMap((line) => {
      const left = unsent(order, line);
      return left > 0 ? [lineBlock(line, `${left} × ${line.name}`)] : [];
    }),
    ...balanceBlocks(order),
  ]);
}

export function refundMail(order: Order, { amount, reason }: { amount: number; reason: string }): Mail {
  return toShopper(order, `A refund for your order ${order.number}`, [
    `We have refunded ${formatMoney(amount, order)}, the way that you paid. Your bank may take a few days to show it.`,
    ...(reason ? [reason] : []),
    ...lineBlocks(order),
  ]);
}

export function cancelledMail(order: Order, reason: string): Mail {
  return toShopper(order, `Your order ${order.number} is cancelled`, [
    reason || 'We have cancelled this order.',
    ...balanceBlocks(order),
    ...lineBlocks(order),
  ]);
}

export function amendedMail(order: Order, summary: string): Mail {
  return toShopper(order, `A change to your order ${order.number}`, [
    `${summary}.`,
    ...balanceBlocks(order),
    ...wholeOrder(order),
  ]);
}
