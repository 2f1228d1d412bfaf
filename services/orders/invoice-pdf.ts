import { addressLines } from '@/domain/addresses/address';
import { buyerLines, buyerOf } from '@/domain/orders/buyer';
import { invoiceNames, orderRows, rowsTotal, type Invoice, type InvoiceRow } from '@/domain/orders/invoices';
import { ledgerOf } from '@/domain/orders/ledger';
import { isTestOrder, type Order } from '@/domain/orders/order';
import { howToPay, isManual, isPaidOnHandover } from '@/domain/orders/payment-terms';
import { isClosed } from '@/domain/orders/states';
import { formatDate } from '@/domain/shared/dates';
import { formatMoney, sumOf } from '@/domain/shared/money';
import { componentsOf, negated, taxLines } from '@/domain/tax/components';
import { byRate, netOf } from '@/domain/tax/totals';
import { newSheet, type Column, type Sheet } from '@/infrastructure/pdf/pdf-sheet';

/** An issued invoice or credit note, or the pro forma that stands in for the first. */
interface Paper extends Pick<Invoice, 'issuedOn' | 'seller' | 'buyer' | 'rows'> {
  name: string;
  number?: string;
  note: string;
}

const WIDTHS = [0.37, 0.06, 0.13, 0.13, 0.07, 0.11, 0.13];

function cells(texts: string[], style?: Column['style']): Column[] {
  return texts.map((text, index) => ({
    text,
    style,
    width: WIDTHS[index] ?? 0,
    align: index > 0 ? 'right' : undefined,
  }));
}

function drawHead(sheet: Sheet, { name, number, issuedOn, seller, buyer }: Paper, order: Order): void {
  const pair = (left: string, right: string, style?: Column['style']): void =>
    sheet.row({ text: left, width: 0.55, style }, { text: right, width: 0.45, align: 'right', style });
  const lines = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join('\n');
  pair(seller.name, name, 'title');
  sheet.gap(8);
  pair(
    lines(seller.address, seller.email, seller.taxNumber && `${order.taxName} number ${seller.taxNumber}`),
    lines(
      number,
      formatDate(issuedOn, order.locale),
      `Order ${order.number}, placed ${formatDate(order.placedOn, order.locale)}`,
    ),
  );
  sheet.gap(22);
  // An erased order still has its country, which decided the tax.
  const to = buyer ?? buyerOf(order);
  pair('To', to.deliveredTo ? 'Delivered to' : '', 'quiet');
  pair(
    lines(...buyerLines(to, order)),
    lines(...(to.deliveredTo ? addressLines(to.deliveredTo, order.locale) : [])),
  );
  sheet.gap(22);
}

/** A credit of a plain amount has no reason of its own, so it repeats those of the order's untaxed lines. */
function untaxedNote(
  { untaxedReason, taxPercent, gross }: InvoiceRow,
  { lines, taxName }: Order,
): string | undefined {
  if (taxPercent !== 0 || gross === 0) return undefined;
  const ofLines = new Set(lines.flatMap((line) => line.untaxedReason ?? []));
  return untaxedReason ?? ([...ofLines].join('; ') || `No ${taxName} was charged`);
}

function drawRows(sheet: Sheet, rows: InvoiceRow[], order: Order): void {
  const money = (amount: number): string => formatMoney(amount, order);
  // A reason that holds for every row is said once, under the total.
  const reasons = new Set(rows.filter(({ gross }) => gross !== 0).map((row) => untaxedNote(row, order)));
  const [sharedReason] = reasons.size === 1 ? reasons : [];
  sheet.row(...cells(['Item', 'Qty', 'Each, net', 'Net', 'Rate', order.taxName, 'Gross'], 'quiet'));
  sheet.rule();
  for (const row of rows) {
    const { text, details = [], quantity, unitPrice, discount, tax, gross } = row;
    const net = (amount: number): string => money(netOf(amount, row, order.pricesIncludeTax));
    sheet.row(
      ...cells([
        text,
        String(quantity ?? ''),
        unitPrice === undefined ? '' : net(unitPrice),
        money(gross - tax),
        componentsOf(row)
          .map(({ percent }) => `${percent}%`)
          .join('\n'),
        componentsOf(row)
          .map((component) => money(component.tax))
          .join('\n'),
        money(gross),
      ]),
    );
    const notes = [
      ...details,
      ...(discount
        ? [`Discount${order.discountCode ? ` (${order.discountCode})` : ''}: −${net(discount)}`]
        : []),
      sharedReason ? undefined : untaxedNote(row, order),
    ];
    for (const note of notes) if (note) sheet.row({ text: note, width: 0.6, style: 'quiet' });
    sheet.rule();
  }

  const bands = byRate(rows);
  const total = (name: string, amount: number, style?: Column['style']): void =>
    sheet.row(
      { text: name, width: 0.8, align: 'right', style },
      { text: money(amount), width: 0.2, align: 'right', style },
    );
  total('Net', rowsTotal(rows) - sumOf(bands, ({ tax }) => tax));
  for (const { name, percent, net, tax } of taxLines(bands, order.taxName))
    total(`${name} at ${percent}% on ${money(net)}`, tax);
  sheet.gap(4);
  total(`Total, ${order.currency}`, rowsTotal(rows), 'strong');
  if (sharedReason) sheet.row({ text: sharedReason, width: 1, align: 'right', style: 'quiet' });
}

/** What is owed on a later invoice, for a correction, must not change the first one. */
function paidNote(order: Order): string {
  const invoices = order.invoices.filter(({ kind }, index) => index === 0 || kind === 'credit-note');
  return ledgerOf({ ...order, invoices }).balance > 0 ? '' : 'Paid, with thanks.';
}

function issued(invoice: Invoice, order: Order): Paper {
  const name = invoiceNames[invoice.kind];
  const [first] = order.invoices;
  if (invoice.kind === 'invoice')
    return {
      ...invoice,
      name,
      note: invoice === first ? paidNote(order) : `In addition to invoice ${first?.number}.`,
    };
  const rows = invoice.rows.map(negated);
  return { ...invoice, name, rows, note: `Credited against invoice ${first?.number}.` };
}

function proForma(order: Order): Paper {
  const paper = {
    issuedOn: order.placedOn,
    seller: order.seller,
    buyer: buyerOf(order),
    rows: orderRows(order),
  };
  if (order.migrated)
    return {
      ...paper,
      name: 'Order summary',
      note: 'This order was placed in our earlier shop. This is not a tax invoice.',
    };
  const request = isManual(order)
    ? `\nPlease pay with the reference ${order.number}.\n${howToPay(order).instructions}`
    : '';
  const note = `This is not a tax invoice. ${isClosed(order.status) ? 'The order is closed, and nothing is due.' : `One is issued once ${isPaidOnHandover(order) ? 'work starts' : 'the order is paid'}.${request}`}`;
  return { ...paper, name: 'Pro forma invoice', note };
}

/**
 * The PDF of the invoice or credit note with this number. Without a number it is the first invoice, or a pro forma
 * if the order is unpaid.
 */
export async function invoicePdf(
  order: Order,
  number?: string,
): Promise<{ name: string; pdf: Buffer } | undefined> {
  const invoice = order.invoices.find((each) => each.number === (number ?? each.number));
  if (number && !invoice) return undefined;
  const paper = invoice ? issued(invoice, order) : proForma(order);
  const name = `${paper.name} ${paper.number ?? order.number}`;
  const sheet = newSheet(name);
  drawHead(sheet, paper, order);
  drawRows(sheet, paper.rows, order);
  sheet.gap(24);
  sheet.row({
    text: isTestOrder(order) ? 'A test order. No money has moved.' : paper.note,
    width: 1,
  });
  return { name, pdf: await sheet.finish(name) };
}
