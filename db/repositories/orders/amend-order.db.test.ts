import { beforeEach, expect, test } from 'vitest';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findReorderable } from '@/db/repositories/orders/reorder';
import { ledgerOf } from '@/domain/orders/ledger';
import { addWorkingDays } from '@/domain/shared/dates';
import { amend, cancel, orderOf, chargeTax, command, markPaid, offerCode, refund } from '@/testing/orders';
import { accepted, optionOf, refused, valueOf } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { setBasketCode } from '../basket/set-code';

beforeEach(stockSamples);

test('a correction gets the order’s percentage off and moves its date, and is not owed once all is refunded', async () => {
  await reimport('cushion', (cushion) => {
    cushion.terms = { leadDays: 10 };
    optionOf(cushion, 'rush').leadDays = -5;
  });
  await offerCode({ kind: 'percent', value: 10 });
  const shopper = newShopper();
  await shopper.add('cushion');
  await setBasketCode(shopper, 'FIVE');
  const order = await markPaid((await shopper.order()).number);
  expect(accepted(await amend(order, { rush: true }))).toMatchObject({
    subtotal: 4600,
    total: 4140,
    madeBy: addWorkingDays(order.today, 5),
  });
  const refunded = accepted(await refund(order, 3600));
  expect([refunded.status, ledgerOf(refunded).balance]).toEqual(['refunded', 0]);
});

test('a correction keeps the original and the other options’ prices, and invoices the difference with its tax', async () => {
  await chargeTax(20);
  const order = await markPaid((await orderOf('cushion', { fabric: 'velvet' }, 2)).number);
  await reimport('cushion', (cushion) =>
    Object.assign(valueOf(cushion, 'fabric', 'velvet'), { price: 9900, label: 'Plush' }),
  );
  const amended = accepted(await amend(order, { monogram: 'Mina' }));

  expect(amended).toMatchObject({
    total: 11_400,
    tax: 1900,
    lines: [{ unitPrice: 5700, earlier: [order.lines[0]] }],
  });
  expect(amended.lines[0].description[0]).toMatchObject({ value: 'Velvet', price: 1200 });
  expect([ledgerOf(amended).balance, amended.invoices[1].rows]).toEqual([
    1000,
    [{ text: 'Cushion: changed Monogram from none to Mina', taxPercent: 20, tax: 167, gross: 1000 }],
  ]);
  expect((await findReorderable(newShopper(), { type: 'order', ...order })).basket.lines).toHaveLength(1);
});

test('a correction of the variant moves its stock, or is refused if there is none', async () => {
  const stock = async () =>
    (await findCatalogueProduct('photo-mug')).variants.map((variant) => variant.stock);
  const [two, four] = [await orderOf('photo-mug', {}, 2), await orderOf('photo-mug', {}, 4)];
  expect(accepted(await amend(two, { glaze: 'black' }, true))).toMatchObject({
    total: 2400,
    lines: [{ sku: 'MUG-B' }],
  });
  expect([refused(await amend(four, { glaze: 'black' })).code, await stock()]).toEqual([
    'out-of-stock',
    [16, 1],
  ]);
  await command(two, cancel);
  expect(await stock()).toEqual([16, 3]);
});

test('a correction must be within the limits, change something, and come before production', async () => {
  const order = await markPaid(
    (await orderOf('curtain', { width: 135, drop: 210, fabric: 'cotton' })).number,
  );
  expect(refused(await amend(order, { width: 301 })).field).toBe('width');
  expect(refused(await amend(order, { width: '1350 mm' })).detail).toBe('That is what the line has already.');
  await command(order, { command: 'produce' });
  expect(refused(await amend(order, { width: 140 })).code).toBe('conflict');
});
