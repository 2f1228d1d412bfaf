import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { saveShop } from '@/db/repositories/settings/settings';
import { orderOf, chargeTax, current, markPaid, pdfText, refund } from '@/testing/orders';
import { valueOf } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { invoicePdf } from './invoice-pdf';

const printed = async (order, number?) => pdfText((await invoicePdf(await current(order), number)).pdf);

beforeEach(stockSamples);

describe('an invoice', () => {
  test('is a pro forma until paid, prints Latin, Greek and Cyrillic, and keeps the labels that were bought', async () => {
    await saveShop({ address: 'Łódź, Příčná 1' });
    const order = await orderOf('cushion', { fabric: 'velvet', monogram: 'Ζωή' }, 1, 'Ольга Müller');
    expect(await printed(order)).toMatch(/Pro forma invoice.*This is not a tax invoice/);
    await markPaid(order.number);
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Cotton velvet'));
    await saveShop({ address: 'Moved' });
    expect(await printed(order)).toMatch(
      /Invoice Łódź, Příčná 1 INV-000001.*Ольга Müller.*Fabric: Velvet.*Monogram: Ζωή/,
    );
    expect(await invoicePdf(await current(order), 'INV-000002')).toBeUndefined();
  });

  test('for two lines of 1.99 including 20% says 3.32, 0.66 and 3.98, and so does its credit note', async () => {
    await chargeTax(20);
    await reimport('cushion', (cushion) => (cushion.price = 199));
    const shopper = newShopper();
    for (const colour of ['beige', 'navy']) await shopper.add('cushion', { colour });
    const order = await markPaid((await shopper.order()).number);
    await refund(order, 398);
    for (const number of ['INV-000001', 'CN-000001'])
      expect(await printed(order, number)).toContain('Net £3.32 VAT at 20% on £3.32 £0.66 Total, GBP £3.98');
  });

  test('runs over as many pages as it needs', async () => {
    const shopper = newShopper();
    for (let index = 0; index < 30; index++) await shopper.add('cushion', { monogram: `No ${index}` });
    expect(await printed(await shopper.order())).toMatch(/page 1 of 3.*No 29.*£1,350.00.*page 3 of 3/);
  });

  test('numbers have no gaps, though payments race and some are rolled back', async () => {
    const orders = await Promise.all(Array.from({ length: 8 }, () => orderOf('cushion')));
    await pool()`alter table outbox add check (mail #>> '{subject,values,number}' !~ '[357]$' or mail #>> '{subject,key}' <> 'orderMail.paidSubject')`;
    await Promise.allSettled(orders.map(({ number }) => markPaid(number)));
    expect(
      (await pool()`select number from invoices order by 1`).map(({ number }) => Number(number.slice(4))),
    ).toEqual([1, 2, 3, 4, 5]);
  });
});
