import { MADE_TO_ORDER_NOTICE } from '../products/made-to-order';
import { message, type Phrase } from '../shared/phrase';
import type { Order, OrderLine } from './order';
import { isClosed } from './states';

/** A buyer's statement that they withdraw from an order, or from part of it. */
export interface Withdrawal {
  name: string;
  /** What they withdraw from, in their own words. Empty for the whole order. */
  items: string;
  /** When the shop received it, in ISO 8601. */
  receivedAt: string;
}

export const WITHDRAWAL_PATH = '/orders/withdraw';

/** The form, filled in for one order. */
export function withdrawalUrl({ number, token }: Pick<Order, 'number' | 'token'>): string {
  return `${WITHDRAWAL_PATH}?${new URLSearchParams({ number, token })}`;
}

/** Whether the time has run out depends on when the goods arrived, which only staff can find out. So any order that stands is taken. */
export function canWithdraw({ status }: Pick<Order, 'status'>): boolean {
  return !isClosed(status);
}

export function statementOf(number: string, { name, items }: Pick<Withdrawal, 'name' | 'items'>): Phrase {
  return items
    ? message('withdrawal.iWithdrawFromPartOfOrder', { name, number, items })
    : message('withdrawal.iWithdrawFromWholeOrder', { name, number });
}

/** The date and time for its receipt, with the time zone named. */
export function timeOfReceipt(
  { receivedAt }: Withdrawal,
  { locale, timeZone }: Pick<Order, 'locale' | 'timeZone'>,
): string {
  return new Date(receivedAt).toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long', timeZone });
}

/** What an order's page and mail must say about a line that cannot be cancelled in the usual way. */
export function cancellationNotes({ downloadWaiver }: Order, { madeToOrder, fileUrl }: OrderLine): Phrase[] {
  return [
    ...(madeToOrder ? [MADE_TO_ORDER_NOTICE] : []),
    ...(fileUrl && downloadWaiver ? [message('withdrawal.youAskedToDownloadAtOnce')] : []),
  ];
}
