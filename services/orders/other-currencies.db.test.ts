import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { beforeEach, describe, expect, test } from 'vitest';
import { setBasketCountry } from '@/db/repositories/basket/set-country';
import { searchCustomers } from '@/db/repositories/customers/find-customers';
import { getDashboard } from '@/db/repositories/reports/dashboard';
import { saveTaxRate } from '@/db/repositories/tax/tax';
import { orderJson } from '@/domain/integrations/order-json';
import { ledgerOf } from '@/domain/orders/ledger';
import { deliver, openCardShop, stripe } from '@/testing/card-shop';
import { amend, current, markPaid, orderOf, pdfText, refund, sentMail } from '@/testing/orders';
import { accepted, address, checkout, refused, valueOf } from '@/testing/samples';
import { newShopper, reimport } from '@/testing/shop';
import { checkOut } from '../checkout/check-out';
import { payByCard } from '../payments/pay';
import { removePriceList } from '../price-lists/remove-price-list';
import { savePriceList } from '../price-lists/save-price-lists';
import { invoicePdf } from './invoice-pdf';
import { ordersCsv } from './orders-csv';

beforeEach(openCardShop);

const cologne = { ...address, city: 'Köln', postcode: '50667', country: 'DE' };
const euros = { key: 'abroad', currency: 'EUR', countries: ['DE'], rate: 1.17, roundTo: 10 };

async function orderAbroad(list = {}, payment = 'bank-transfer') {
  accepted(await savePriceList({ ...euros, ...list }));
  const shopper = newShopper();
  accepted(await setBasketCountry(shopper, 'DE'));
  await shopper.add('cushion', { monogram: 'AB' });
  return accepted(await checkOut(shopper, { ...checkout, address: cologne, payment })).order;
}

const paperText = async (order, number?: string) =>
  pdfText((await invoicePdf(await current(order), number))!.pdf);

describe('an order in euros', () => {
  test('is asked for, paid, refunded and invoiced in euros, with its tax in pounds at its own rate', async () => {
    accepted(await saveTaxRate({ taxClass: 'standard', percent: 19, places: [{ country: 'DE' }] }));
    const order = await orderAbroad();
    expect(JSON.stringify((await sentMail())[0])).toContain('€52.70');
    accepted(await savePriceList({ ...euros, rate: 2 }));
    await markPaid(order.number);
    accepted(await removePriceList('abroad'));
    accepted(await refund(order, 1190));

    expect(orderJson(await current(order))).toMatchObject({
      currency: 'EUR',
      shopCurrency: 'GBP',
      rate: 1.17,
      priceList: 'abroad',
      total: 5270,
      refunded: 1190,
      payments: [{ amount: 5270, currency: 'EUR' }],
    });
    expect(await paperText(order)).toContain(
      'Total, EUR €52.70 In GBP, at 1 GBP = 1.17 EUR VAT at 19% on £37.85 £7.19',
    );
    expect(await paperText(order, 'CN-000001')).toContain('VAT at 19% on £8.55 £1.62');
  });

  test('with no tax has nothing in pounds on its invoice', async () => {
    expect(await paperText(await markPaid((await orderAbroad()).number))).not.toContain('GBP');
  });

  test('is corrected at its own rate, with its list’s hand-set prices for as long as the list exists', async () => {
    const order = await orderAbroad();
    accepted(await savePriceList({ ...euros, rate: 2, roundTo: 100 }));
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'linen').prices = { abroad: 999 }));
    expect(accepted(await amend(order, { fabric: 'velvet' })).total).toBe(6670);
    expect(accepted(await amend(order, { fabric: 'linen' })).total).toBe(6269);
    accepted(await removePriceList('abroad'));
    expect(accepted(await amend(order, { fabric: 'velvet' }))).toMatchObject({
      currency: 'EUR',
      total: 6670,
    });
  });

  test('is added to other orders in pounds, each at its own rate', async () => {
    const first = await markPaid((await orderAbroad({ rate: 1.25, roundTo: 1 })).number);
    await markPaid((await orderAbroad({ currency: 'JPY', rate: 190 })).number);
    await markPaid((await orderOf('oak-board')).number);
    accepted(await refund(first, 1250));

    expect((await getDashboard()).sales.at(-1)).toMatchObject({ takings: 10_500, payments: 3 });
    expect((await searchCustomers({ q: checkout.email, kind: '' }, 1, 1)).items).toMatchObject([
      { spend: 10_500 },
    ]);
    const csv = await text(ordersCsv({ q: '', view: '', from: '', to: '', item: '' }));
    expect(parse(csv, { columns: true, bom: true })).toMatchObject([
      {
        Currency: 'EUR',
        Total: '56.25',
        Rate: '1.25',
        'Total in shop currency': '45.00',
        'Refunded in shop currency': '10.00',
      },
      { Currency: 'JPY', Total: '8550', Rate: '190', 'Total in shop currency': '45.00' },
      {
        Currency: 'GBP',
        Total: '25.00',
        Rate: '1',
        'Shop currency': 'GBP',
        'Total in shop currency': '25.00',
      },
    ]);
  });
});

describe('through Stripe', () => {
  test.each([
    ['JPY', 190.37, 8567, 8567],
    ['KWD', 0.38123, 17_150, 17_150],
    ['ISK', 171.3, 7709, 770_900],
    ['UGX', 4700.1, 211_505, 21_150_500],
    ['HUF', 450.123, 2_025_554, 2_025_554],
    ['TWD', 40.111, 180_500, 180_500],
    ['MGA', 5800.013, 26_100_000, 261_000],
  ])('an order in %s is charged and refunded exactly its total', async (currency, rate, total, sent) => {
    const order = await orderAbroad({ currency, rate, roundTo: 1 }, 'stripe');
    expect([order.total, stripe.session.amount_total, stripe.session.currency]).toEqual([
      total,
      sent,
      currency.toLowerCase(),
    ]);
    await deliver(stripe.act('pay'));
    expect(await current(order)).toMatchObject({ status: 'paid', attention: '' });
    expect(accepted(await refund(order, total)).status).toBe('refunded');
    expect(stripe.refunds).toMatchObject([{ amount: sent }]);
  });

  test('a correction in dinars can be paid by card, and a refund must be a multiple of ten fils', async () => {
    const order = await orderAbroad({ currency: 'KWD', rate: 0.38123, roundTo: 1 }, 'stripe');
    await deliver(stripe.act('pay'));
    expect(refused(await refund(order, 1234)).detail).toMatch(/multiples of KWD\s0.010.*such as KWD\s1.230/);
    const corrected = accepted(await amend(order, { fabric: 'velvet' }));
    expect(ledgerOf(corrected).balance).toBe(4570);
    accepted(await payByCard(corrected));
    await deliver(stripe.act('pay'));
    expect(ledgerOf(await current(order)).balance).toBe(0);
  });
});
