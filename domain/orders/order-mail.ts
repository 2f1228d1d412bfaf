import { addressLines } from '../addresses/address';
import { languageOf } from '../languages/language';
import { legalLinks, offersWithdrawal } from '../legal/legal';
import type { Mail } from '../mail/mail';
import { day, joined, message, money, type Phrase } from '../shared/phrase';
import { describeTotals } from '../tax/describe-totals';
import { asBuyerSaw, buyersWord } from './as-buyer-saw';
import { buyerLines, buyerOf, hasBillingDetails } from './buyer';
import { stillDue } from './credit-lines';
import { ledgerOf } from './ledger';
import {
  addressHeading,
  adminOrderUrl,
  deliveryOf,
  describeChoices,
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

export function toShopper(order: Order, subject: Phrase, blocks: Blocks): Mail {
  const links: Mail['links'] = legalLinks(order.legal).map(({ name, url }) => ({ label: name, path: url }));
  if (offersWithdrawal(order.legal) && canWithdraw(order))
    links.push({ label: message('withdrawal.withdrawFromThisOrder'), path: withdrawalUrl(order) });
  return {
    to: order.email,
    language: order.language,
    subject,
    blocks,
    action: { label: message('orderMail.seeYourOrder'), path: orderUrl(order) },
    links,
  };
}

function lineBlock(line: OrderLine, heading: Phrase): { heading: Phrase; lines: Phrase[] } {
  return { heading, lines: describeChoices(line) };
}

function pricedLines(order: Order, noteOn: (line: OrderLine) => Phrase[] = () => []): Blocks {
  return order.lines.map((line) => {
    const { quantity, name } = line;
    const heading = message('orderMail.line', { quantity, name, amount: money(line.amount, order.currency) });
    return { heading, lines: [...describeChoices(line), ...noteOn(line)] };
  });
}

export function lineBlocks(order: Order): Blocks {
  return pricedLines(asBuyerSaw(order));
}

function addressBlock(order: Order, locale = languageOf(order, order.language).locale): Blocks[number] {
  return { heading: addressHeading(order), lines: addressLines(order.address, locale) };
}

function wholeOrder(order: Order, locale = languageOf(order, order.language).locale): Blocks {
  const { parts, included } = describeTotals(order, deliveryOf(order), order);
  return [
    ...pricedLines(order, (line) => cancellationNotes(order, line)),
    {
      heading: message('orderMail.total', { amount: money(order.total, order.currency) }),
      lines: [
        ...parts.map(([label, value]) => message('order.choice', { label, value })),
        ...(included ? [included] : []),
      ],
    },
    addressBlock(order, locale),
    ...(hasBillingDetails(order)
      ? [
          {
            heading: message('order.invoiceTo'),
            lines: buyerLines(buyerOf(order), { locale, taxName: order.taxName }),
          },
        ]
      : []),
  ];
}

/** Says what the shopper still has to pay, or what the shop owes them. */
export function balanceBlocks(order: Order): Blocks {
  const { balance } = ledgerOf(order);
  const amount = money(Math.abs(balance), order.currency);
  if (balance === 0) return [];
  if (balance < 0) return [message('orderMail.weOweYouAmount', { amount })];
  if (!isManual(order)) return [message('orderMail.thereIsAmountToPay', { amount })];
  const { heading, isTransfer, instructions } = howToPay(order);
  const request = { amount, number: order.number };
  const lines = [
    isTransfer ? message('orderMail.pleaseSend', request) : message('orderMail.pleasePay', request),
    instructions || message('orderMail.weWillSendYouOurBankDetails'),
  ];
  return [{ heading, lines }];
}

/** Confirms an order that is placed but not yet paid. */
export function placedMail(order: Order): Mail {
  return toShopper(order, message('orderMail.placedSubject', { number: order.number }), [
    isPaidOnHandover(order)
      ? message('orderMail.thankYouForYourOrder')
      : message('orderMail.thankYouWeStartOncePaid'),
    ...(isManual(order) ? [...balanceBlocks(order), describeDeadline(order) ?? []].flat() : []),
    ...wholeOrder(asBuyerSaw(order)),
  ]);
}

export function paidMail(order: Order): Mail {
  const received = ledgerOf(order).paid;
  return toShopper(order, message('orderMail.paidSubject', { number: order.number }), [
    joined([
      message('orderMail.thankYou'),
      ...(received > 0
        ? [message('orderMail.weHaveReceivedAmount', { amount: money(received, order.currency) })]
        : []),
      ...(order.madeBy ? [message('progress.expectedToBeMadeBy', { date: day(order.madeBy) })] : []),
      message('orderMail.yourInvoiceIsOnYourOrdersPage'),
    ]),
    ...wholeOrder(asBuyerSaw(order)),
  ]);
}

/**
 * Sent after staff correct an order's e-mail address. It repeats the whole order, since the buyer may have had no
 * mail about it.
 */
export function newLinkMail(order: Order): Mail {
  return toShopper(order, message('orderMail.placedSubject', { number: order.number }), [
    message('orderMail.weCorrectedYourEmail'),
    ...balanceBlocks(order),
    ...wholeOrder(asBuyerSaw(order)),
  ]);
}

/** This mail goes to the shop's own e-mail address. */
export function newOrderMail(order: Order): Mail {
  return {
    to: order.seller.email,
    isForStaff: true,
    subject: `Order ${order.number} is ${order.status === 'paid' ? 'paid' : 'awaiting payment'}`,
    blocks: wholeOrder(order, order.locale),
    action: { label: 'Open the order', path: adminOrderUrl(order) },
  };
}

export function paymentFailedMail(order: Order): Mail {
  return toShopper(order, message('orderMail.failedSubject', { number: order.number }), [
    message('orderMail.yourBankDidNotCompleteThePayment'),
    ...lineBlocks(order),
  ]);
}

function dispatchSubject({ number, deliveryKind }: Order, isLast: boolean): Phrase {
  if (deliveryKind === 'collection')
    return isLast
      ? message('orderMail.readySubject', { number })
      : message('orderMail.partReadySubject', { number });
  return isLast
    ? message('orderMail.sentSubject', { number })
    : message('orderMail.partSentSubject', { number });
}

export function dispatchMail(
  order: Order,
  { carrier, tracking, trackingUrl, quantities }: Omit<Shipment, 'id' | 'sentOn'>,
): Mail {
  const collected = order.deliveryKind === 'collection';
  const isLast = order.lines.every((line) => stillDue(order, line) === 0);
  const details = (
    collected ? [buyersWord(order, order.deliveryNote)] : [carrier, tracking, trackingUrl]
  ).filter(Boolean);
  return toShopper(order, dispatchSubject(order, isLast), [
    isLast ? message('orderMail.weHopeThatYouEnjoyIt') : message('orderMail.theRestWillFollow'),
    ...(details.length > 0
      ? [
          {
            heading: collected ? message('orderMail.whereToCollect') : message('orderMail.tracking'),
            lines: details,
          },
        ]
      : []),
    ...asBuyerSaw(order).lines.flatMap((line) =>
      quantities[line.id] ? [lineBlock(line, `${quantities[line.id]} × ${line.name}`)] : [],
    ),
    ...(collected ? [] : [addressBlock(order)]),
  ]);
}

export function endedMail(order: Order): Mail {
  return toShopper(order, message('orderMail.endedSubject', { number: order.number }), [
    message('orderMail.weWillNotSendThese'),
    ...asBuyerSaw(order).lines.flatMap((line) => {
      const left = unsent(order, line);
      return left > 0 ? [lineBlock(line, `${left} × ${line.name}`)] : [];
    }),
    ...balanceBlocks(order),
  ]);
}

export function refundMail(order: Order, { amount, reason }: { amount: number; reason: string }): Mail {
  return toShopper(order, message('orderMail.refundSubject', { number: order.number }), [
    message('orderMail.weHaveRefundedAmount', { amount: money(amount, order.currency) }),
    ...(reason ? [reason] : []),
    ...lineBlocks(order),
  ]);
}

export function cancelledMail(order: Order, reason: string): Mail {
  return toShopper(order, message('orderMail.cancelledSubject', { number: order.number }), [
    reason || message('orderMail.weHaveCancelledThisOrder'),
    ...balanceBlocks(order),
    ...lineBlocks(order),
  ]);
}

export function amendedMail(order: Order, summary: Phrase): Mail {
  return toShopper(order, message('orderMail.correctedSubject', { number: order.number }), [
    message('orderMail.correction', { correction: summary }),
    ...balanceBlocks(order),
    ...wholeOrder(asBuyerSaw(order)),
  ]);
}
