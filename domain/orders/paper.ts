import { joined, message, type Phrase } from '../shared/phrase';
import { negated } from '../tax/components';
import { buyerOf } from './buyer';
import { invoiceNames, orderRows, type Invoice } from './invoices';
import { ledgerOf } from './ledger';
import { isTestOrder, type Order } from './order';
import { howToPay, isManual, isPaidOnHandover } from './payment-terms';
import { isClosed } from './states';

/** An issued invoice or credit note, or the pro forma that stands in for the first. */
export interface Paper extends Pick<Invoice, 'issuedOn' | 'language' | 'seller' | 'buyer' | 'rows'> {
  name: Phrase;
  number?: string;
  note: Phrase;
}

/** What is owed on a later invoice, for a correction, must not change the first one. */
function paidNote(order: Order): Phrase {
  const invoices = order.invoices.filter(({ kind }, index) => index === 0 || kind === 'credit-note');
  return ledgerOf({ ...order, invoices }).balance > 0 ? '' : message('invoice.paidWithThanks');
}

function issued(invoice: Invoice, order: Order): Paper {
  const name = invoiceNames[invoice.kind];
  const [first = invoice] = order.invoices;
  const { number } = first;
  if (invoice.kind === 'invoice')
    return {
      ...invoice,
      name,
      note: invoice === first ? paidNote(order) : message('invoice.inAdditionToInvoice', { number }),
    };
  return {
    ...invoice,
    name,
    rows: invoice.rows.map(negated),
    note: message('invoice.creditedAgainstInvoice', { number }),
  };
}

function proFormaNote(order: Order): Phrase {
  if (order.migrated) return message('invoice.placedInEarlierShop');
  if (isClosed(order.status)) return message('invoice.proFormaOfClosedOrder');
  const note = isPaidOnHandover(order)
    ? message('invoice.proFormaUntilWorkStarts')
    : message('invoice.proFormaUntilPaid');
  if (!isManual(order)) return note;
  return joined(
    [note, message('invoice.payWithReference', { number: order.number }), howToPay(order).instructions],
    '\n',
  );
}

/** What the paper of an order with no invoice is called. */
export function proFormaName({ migrated }: Order): Phrase {
  return migrated ? message('invoice.orderSummary') : message('invoice.proFormaInvoice');
}

function proForma(order: Order): Paper {
  return {
    name: proFormaName(order),
    issuedOn: order.placedOn,
    language: order.language,
    seller: order.seller,
    buyer: buyerOf(order),
    rows: orderRows(order),
    note: proFormaNote(order),
  };
}

/** The invoice or credit note with this number. Without a number it is the first invoice, or a pro forma if there is none. */
export function findPaper(order: Order, number?: string): Paper | undefined {
  const invoice = order.invoices.find((each) => each.number === (number ?? each.number));
  if (number && !invoice) return undefined;
  const paper = invoice ? issued(invoice, order) : proForma(order);
  return isTestOrder(order) ? { ...paper, note: message('invoice.aTestOrder') } : paper;
}
