import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { findBuyer } from '@/db/repositories/customers/find-customers';
import { saveShop } from '@/db/repositories/settings/settings';
import { rawMail } from '@/testing/mail';
import { command, current, markPaid, pdfText, refund } from '@/testing/orders';
import { accepted, address, checkout, refused } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { upgradeFrom020 } from '@/testing/upgrade';
import { placeOrder } from '../checkout/place-order';
import { receiveMail } from '../help-desk/receive-mail';
import { tidyUp } from '../maintenance/tidy-up';
import { invoicePdf } from '../orders/invoice-pdf';
import { erasePersonalData, exportPersonalData } from './personal-data';

const email = 'sam@example.com';
const billing = {
  company: 'Reed Interiors',
  vatNumber: 'GB980780684',
  billingAddress: { ...address, name: 'Sam Reed', line1: '9 Ledger Row' },
};
const printed = async (number?) => pdfText((await invoicePdf(await current(order), number)).pdf);
const erase = async () => erasePersonalData((await findBuyer(order.id)).id);
let order;

async function placeAs(shopper, details) {
  await shopper.add('cushion');
  return accepted(await placeOrder(shopper, { ...checkout, ...details }));
}

async function issueYearsAgo(years) {
  await pool()`alter table invoices disable trigger immutable`;
  await pool()`update invoices set issued_on = now() - make_interval(years => ${years})`;
}

beforeEach(async () => {
  await stockSamples();
  await saveShop({ email: 'shop@example.com' });
  order = await placeAs(newShopper(), { email, ...billing });
});

test('a guest’s export has their orders and questions, and nobody else’s', async () => {
  await placeAs(newShopper(), { email: 'other@example.com' });
  accepted(await receiveMail(Buffer.from(rawMail())));
  const data = await exportPersonalData((await findBuyer(order.id)).id);
  expect(data).toMatchObject({
    customer: { email },
    orders: [{ number: order.number, address, ...billing }],
    questions: [{ subject: 'Round cushions' }],
  });
  expect(JSON.stringify(data)).not.toMatch(/other@|token/);
});

test('erasing a guest leaves their details in no table', async () => {
  accepted(await receiveMail(Buffer.from(rawMail())));
  await pool()`delete from rate_limits`;
  accepted(await erase());
  for (const { tablename } of await pool()`select tablename from pg_tables where schemaname = 'public'`)
    expect(JSON.stringify(await pool()`select * from ${pool()(tablename)}`), tablename).not.toMatch(
      /sam@|Reed|Example Street|Test Shopper|980780684|Ledger Row/,
    );
});

test('a customer’s account is erased with the rest, but a member of staff’s is refused', async () => {
  await newCustomer(email, 'editor');
  expect(refused(await erase()).code).toBe('conflict');
  await newCustomer(email, 'customer');
  accepted(await erase());
  expect(await pool()`select from users where email = ${email}`).toHaveLength(0);
});

test('an issued invoice names the company, and does not change with a correction or an erasure', async () => {
  await markPaid(order.number);
  const issued = await printed();
  expect(issued).toMatch(/Reed Interiors Sam Reed 9 Ledger Row.*VAT number GB980780684.*Test Shopper/);

  accepted(
    await command(order, { command: 'readdress', email, address: { ...address, name: 'Someone Else' } }),
  );
  expect(await printed()).toBe(issued);
  accepted(await erase());
  await tidyUp();
  expect(await printed()).toBe(issued);
});

test('a credit note that follows an erasure names its invoice’s buyer', async () => {
  await markPaid(order.number);
  accepted(await erase());
  accepted(await refund(order, 100));
  expect(await printed('CN-000001')).toContain('Reed Interiors');
});

test('an invoice loses its buyer only once they are erased and the last year of retention has ended', async () => {
  await saveShop({ invoiceRetentionYears: 6 });
  await markPaid(order.number);
  await issueYearsAgo(7);
  await tidyUp();
  expect(await printed()).toContain('Reed Interiors');

  accepted(await erase());
  await issueYearsAgo(6);
  await tidyUp();
  expect(await printed()).toContain('Reed Interiors');

  await issueYearsAgo(7);
  await tidyUp();
  expect(await printed()).toMatch(/To Deleted customer United Kingdom/);
});

test('an erased order cannot be given new details', async () => {
  accepted(await erase());
  expect(refused(await command(order, { command: 'readdress', email, address })).code).toBe('conflict');
});

test('an invoice of release 0.2.0 is frozen with the buyer that its order had, unless they were already erased', async () => {
  await upgradeFrom020(`
    insert into orders (token, status, email, address, delivery_name, currency, subtotal, delivery, total) values
      ('token', 'paid', '${email}', '${JSON.stringify(address)}', 'Post', 'GBP', 100, 0, 100),
      ('', 'paid', '', '{"name": "Deleted customer", "country": "GB"}', 'Post', 'GBP', 100, 0, 100);
    insert into invoices (order_id, number, kind, issued_on, seller, rows)
    select id, 'INV-00000' || id, 'invoice', '2026-01-01', '{}', '[]' from orders;`);
  expect((await current({ number: '100001' })).invoices[0].buyer).toEqual({
    company: '',
    vatNumber: '',
    address,
  });
  expect((await current({ number: '100002' })).invoices[0].buyer).toBeNull();
});
