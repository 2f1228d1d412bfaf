import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { exportCustomer } from '@/db/repositories/privacy/export-customer';
import { saveShop } from '@/db/repositories/settings/settings';
import { orderJson } from '@/domain/integrations/order-json';
import { receivedMail } from '@/testing/mail-in-words';
import {
  amend,
  cancel,
  chargeTax,
  command,
  current,
  markPaid,
  orderOf,
  pdfText,
  ship,
} from '@/testing/orders';
import { accepted, checkout } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { checkOut } from '../checkout/check-out';
import { saveLanguages } from '../languages/save-languages';
import { invoicePdf } from './invoice-pdf';
import { withdraw } from './withdraw';

const printed = async (order, number?) => pdfText((await invoicePdf(await current(order), number)).pdf);

async function orderIn(language) {
  const shopper = newShopper();
  await shopper.add('cushion', { fabric: 'velvet' });
  return accepted(await checkOut({ ...shopper, language }, checkout)).order;
}

beforeEach(async () => {
  await stockSamples();
  await saveShop({ email: 'shop@example.com', bankTransfer: true, bankDetails: 'IBAN 123' });
  accepted(await saveLanguages(['en-GB', 'de']));
});

describe('an order that is placed in German', () => {
  test('is confirmed in German, with German formats and links, while staff are told in English', async () => {
    await chargeTax(20);
    const { number, token } = await orderIn('de');
    const [toBuyer, toStaff] = await receivedMail();
    expect(toBuyer.subject).toBe(`Ihre Bestellung ${number}`);
    expect(toBuyer.text).toContain(`Bitte überweisen Sie 52,00 £ mit dem Verwendungszweck ${number}.`);
    expect(toBuyer.text).toContain('Vereinigtes Königreich');
    expect(toBuyer.text).toContain(`/de/orders/${number}?token=${token}`);
    expect(toBuyer.text).toMatch(/Vertrag widerrufen: \S+\/de\/orders\/withdraw/);
    expect(toBuyer.html).toContain('<html lang="de" dir="ltr">');

    expect(toStaff.subject).toBe(`Order ${number} is awaiting payment`);
    expect(toStaff.text).toMatch(/Total: £52.00.*United Kingdom/s);
  });

  test('has German mail for whatever staff do to it later', async () => {
    const order = await orderIn('de');
    await markPaid(order.number);
    accepted(await amend(order, { colour: 'navy' }));
    accepted(await ship(order, { [(await current(order)).lines[0].id]: 1 }));
    const mail = (await receivedMail()).filter(({ to }) => to === checkout.email);
    expect(mail.map(({ subject }) => subject.replace(order.number, '#'))).toEqual([
      'Ihre Bestellung #',
      'Ihre Bestellung # ist bestätigt',
      'Änderung an Ihrer Bestellung #',
      'Ihre Bestellung # ist unterwegs',
    ]);
    expect(mail[2].text).toContain('auf „Navy“ geändert (Preis unverändert).');
    const history = await pool()`select summary from order_events`;
    expect(history.map(({ summary }) => summary).join()).toContain('to Navy (no change in price)');
  });

  test('has a German receipt for its withdrawal, and an English notice for staff', async () => {
    const { number } = await orderIn('de');
    accepted(await withdraw({ number, email: checkout.email, name: 'Erika', items: '' }, '127.0.0.1'));
    const [receipt, notice] = (await receivedMail()).slice(-2);
    expect(receipt.text).toContain(
      `Hiermit widerrufe ich, Erika, den Vertrag über die gesamte Bestellung ${number}.`,
    );
    expect(notice.text).toContain(`I, Erika, withdraw from the whole of order ${number}.`);
  });

  test('has a German pro forma, invoice and credit note', async () => {
    await chargeTax(20);
    const order = await orderIn('de');
    expect(await printed(order)).toMatch(/Proformarechnung.*Bitte zahlen Sie mit dem Verwendungszweck/);
    await markPaid(order.number);
    expect(await printed(order)).toMatch(
      /Rechnung .*INV-000001 .*Nettobetrag 43,33 £ VAT 20 % auf 43,33 £ 8,67 £ Gesamtbetrag, GBP 52,00 £.*Seite 1 von 1/,
    );
    accepted(await command(order, cancel));
    expect(await printed(order, 'CN-000001')).toMatch(
      /Rechnungskorrektur.*Bestellung storniert.*Korrektur der Rechnung INV-000001/,
    );
  });

  test('says in German why it has no tax', async () => {
    expect(await printed(await orderIn('de'))).toContain('Der Verkäufer berechnet keine Steuer (VAT)');
  });

  test('keeps its German invoice once the shop drops German, though its mail is then English', async () => {
    const order = await orderIn('de');
    await markPaid(order.number);
    accepted(await saveLanguages(['en-GB']));
    accepted(await command(order, cancel));
    expect(await printed(order)).toContain('Rechnung INV-000001');
    expect((await receivedMail()).at(-1).subject).toBe(`Your order ${order.number} is cancelled`);
  });

  test('says so in the API and in its buyer’s export', async () => {
    expect(orderJson(await orderIn('de')).language).toBe('de');
    expect(await exportCustomer({ email: checkout.email })).toMatchObject({ orders: [{ language: 'de' }] });
  });
});

test('an order in the first language keeps it when another becomes the first', async () => {
  const order = await orderIn(undefined);
  accepted(await saveLanguages(['de', 'en-GB']));
  await markPaid(order.number);
  const mail = (await receivedMail()).at(-1);
  expect(mail.subject).toBe(`Your order ${order.number} is confirmed`);
  expect(mail.text).toContain(`/en-gb/orders/${order.number}`);
});

test('an order with no language follows the first, but an invoice that it already has stays English', async () => {
  const order = await orderOf('cushion');
  await pool()`update orders set language = null`;
  await markPaid(order.number);
  accepted(await saveLanguages(['de']));
  expect((await current(order)).language).toBe('de');
  expect(await printed(order)).toMatch(/Invoice .*United Kingdom.*£40.00.*Paid, with thanks/);
});
