import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { stillDue } from '@/domain/orders/credit-lines';
import { ledgerOf, unsentValue } from '@/domain/orders/ledger';
import { invoicePdf } from '@/services/orders/invoice-pdf';
import { ordersCsv } from '@/services/orders/orders-csv';
import {
  amend,
  chargeTax,
  command,
  current,
  markPaid,
  offerCode,
  orderOf,
  pdfText,
  refund,
  ship,
  subjects,
} from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { setBasketCode } from '../basket/set-code';

const sell = (path, price, taxClass) =>
  reimport(path, (product) => Object.assign(product, { price, terms: { taxClass } }));
const giveBack = (order, quantities) =>
  command(order, { command: 'refund-lines', quantities, withDelivery: false, reason: '' });
const credits = async (order) => (await current(order)).invoices.slice(1).flatMap(({ rows }) => rows);
const exported = async () => parse(await text(ordersCsv({ q: '', view: '' })), { columns: true, bom: true });

/** Three cushions at 40.00 with 20% tax, and a zero-rated board at 25.00. */
async function mixedOrder(code?) {
  const shopper = newShopper();
  await shopper.add('cushion', {}, 3);
  await shopper.add('oak-board');
  if (code) accepted(await setBasketCode(shopper, code));
  const order = await shopper.order();
  return { ...order, cushions: order.lines[0].id, board: order.lines[1].id };
}

beforeEach(async () => {
  await stockSamples();
  await sell('oak-board', 2500, 'zero');
  await chargeTax(20);
  await chargeTax(0, 'zero');
});

test('an invoice has net unit prices, and says why a line is untaxed', async () => {
  const order = await markPaid((await mixedOrder()).number);
  expect(await pdfText((await invoicePdf(order)).pdf)).toMatch(
    /Each, net.* 3 £33.33 £100.00 20% £20.00 £120.00.* 1 £25.00 £25.00 0% £0.00 £25.00.*Zero-rated for VAT/,
  );
});

test('refunding the zero-rated line credits no tax', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  expect(ledgerOf(accepted(await giveBack(order, { [order.board]: 1 })))).toMatchObject({
    refunded: 2500,
    balance: 0,
  });
  expect(await credits(order)).toMatchObject([
    { text: 'Oak board', quantity: 1, taxPercent: 0, tax: 0, gross: -2500 },
  ]);
  expect(await exported()).toMatchObject([{ Refunded: '25.00', 'Refunded tax': '0.00' }]);
});

test('a discounted line that is refunded one at a time adds up exactly, and no more can be refunded', async () => {
  await offerCode();
  const order = await mixedOrder('FIVE');
  await markPaid(order.number);
  for (let count = 0; count < 3; count++) accepted(await giveBack(order, { [order.cushions]: 1 }));
  expect(order.lines[0]).toMatchObject({ gross: 11586, tax: 1931 });
  expect((await credits(order)).map(({ gross, tax }) => [gross, tax])).toEqual([
    [-3862, -644],
    [-3862, -643],
    [-3862, -644],
  ]);
  expect(refused(await giveBack(order, { [order.cushions]: 1 })).detail).toBe('Only 0 left to refund.');
});

test('lines that were paid for in two parts are refunded from both, with their own tax', async () => {
  const order = await mixedOrder();
  for (const amount of [13500, 1000]) accepted(await command(order, { command: 'transfer', amount }));
  accepted(await giveBack(order, { [order.cushions]: 1 }));
  expect((await credits(order)).map(({ gross, tax }) => [gross, tax]).sort()).toEqual([
    [-1000, -167],
    [-3000, -500],
  ]);
});

test('a line cannot be refunded in full once part of it has been credited as an amount', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  accepted(await refund(order, 1000));
  expect(refused(await giveBack(order, { [order.board]: 1 })).detail).toContain('credited already');
});

test('ending an order without its zero-rated line credits no tax either', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  accepted(await ship(order, { [order.cushions]: 3 }));
  accepted(await command(order, { command: 'finish', restock: false, credit: 2500 }));
  expect(await credits(order)).toMatchObject([{ taxPercent: 0, tax: 0, gross: -2500 }]);
  expect(refused(await giveBack(order, { [order.board]: 1 })).detail).toContain(
    'owed to the shopper already',
  );
});

test('refunding an item that was sent does not lessen the credit for what was not', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  accepted(await ship(order, { [order.cushions]: 3 }));
  expect(unsentValue(accepted(await giveBack(order, { [order.cushions]: 1 })))).toBe(2500);
});

test('an item that was refunded before it was sent is not credited again, nor is its tax', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  accepted(await giveBack(order, { [order.cushions]: 1 }));
  expect(unsentValue(accepted(await ship(order, { [order.cushions]: 2 })))).toBe(2500);
  accepted(await command(order, { command: 'finish', restock: false, credit: 2500 }));
  expect((await credits(order)).slice(1)).toMatchObject([{ taxPercent: 0, tax: 0, gross: -2500 }]);
});

test('an item that was refunded is no longer due, and the shopper is not told that it will follow', async () => {
  const order = await mixedOrder();
  await markPaid(order.number);
  const refunded = accepted(await giveBack(order, { [order.cushions]: 1 }));
  expect(refunded.lines.map((line) => stillDue(refunded, line))).toEqual([2, 1]);
  accepted(await ship(order, { [order.cushions]: 2, [order.board]: 1 }));
  expect((await subjects()).at(-1)).toBe('Your order is on its way');
});

test('a paid invoice reads the same after a correction that costs more', async () => {
  const order = await markPaid((await orderOf('cushion')).number);
  const before = await pdfText((await invoicePdf(order)).pdf);
  const corrected = accepted(await amend(order, { fabric: 'velvet' }));
  expect(before).toContain('Paid, with thanks.');
  expect(ledgerOf(corrected).balance).toBeGreaterThan(0);
  expect(await pdfText((await invoicePdf(corrected)).pdf)).toBe(before);
});

test('the export has the tax and date of a refund: 551.99 of 1,131.21 with 92.21 tax gives back 45.00', async () => {
  await pool()`update tax_rates set percent = 8.875 where tax_class = 'standard'`;
  await sell('cushion', 113121, 'standard');
  const order = await markPaid((await orderOf('cushion')).number);
  accepted(await refund(order, 55199));
  expect(await exported()).toMatchObject([
    { Tax: '92.21', Refunded: '551.99', 'Refunded tax': '45.00', 'Refunded on': order.today },
  ]);
});

test('a payment that was lost in a dispute is owed again, and cannot be refunded', async () => {
  const order = await markPaid((await orderOf('cushion')).number);
  await pool()`update payments set dispute = 'lost'`;
  expect(ledgerOf(await current(order))).toEqual({ paid: 0, refunded: 0, balance: 4000, refundable: 0 });
});
