import { stillDue } from '../orders/credit-lines';
import { rowsTotal } from '../orders/invoices';
import { ledgerOf } from '../orders/ledger';
import { orderSummary, type Order, type OrderLine } from '../orders/order';
import { pick } from '../shared/pick';

/** Each field is named, so that one which is added to an order cannot reach the workshop unnoticed. */
const workFields = [
  'number',
  'status',
  'revision',
  'language',
  'placedOn',
  'madeBy',
  'email',
  'phone',
  'address',
  'deliveryKind',
  'deliveryName',
  'shipments',
] satisfies (keyof Order)[];

function workLineJson(order: Order, line: OrderLine) {
  return {
    ...pick(line, ['id', 'product', 'name', 'sku', 'quantity', 'options', 'madeToOrder']),
    description: line.description.map((each) => pick(each, ['option', 'label', 'value'])),
    toSend: stillDue(order, line),
    calculations: {},
  };
}

/** An order with no money in it, for a key that has only `work:read`. */
export function workOrderJson(order: Order) {
  return {
    ...pick(order, workFields),
    needsAttention: order.attention !== '',
    lines: order.lines.map((line) => workLineJson(order, line)),
  };
}

/** An order as its buyer sees it, and what staff see too. Its token is left out. */
export function orderJson(order: Order) {
  const [work, summary] = [workOrderJson(order), orderSummary(order)];
  const { paid, refunded, balance } = ledgerOf(order);
  return {
    ...work,
    ...summary,
    ...pick(order, ['company', 'vatNumber', 'billingAddress', 'payment', 'attention', 'withdrawals']),
    ...pick(order, ['shopCurrency', 'rate']),
    priceList: order.priceList?.key ?? null,
    paid,
    refunded,
    balance,
    dueNow: Math.max(0, balance),
    lines: order.lines.flatMap((line, index) => {
      const bought = summary.lines[index];
      return bought ? [{ ...workLineJson(order, line), ...bought }] : [];
    }),
    payments: order.payments.map((payment) => ({
      ...pick(payment, ['id', 'method', 'status', 'amount', 'currency', 'reference', 'isTest']),
      dispute: payment.dispute ?? null,
      createdAt: new Date(payment.createdAt).toISOString(),
    })),
    refunds: order.refunds.map((refund) =>
      pick(refund, ['id', 'paymentId', 'status', 'amount', 'reason', 'madeOn']),
    ),
    invoices: order.invoices.map((invoice) => ({
      ...pick(invoice, ['number', 'kind', 'issuedOn']),
      total: rowsTotal(invoice.rows),
    })),
  };
}
