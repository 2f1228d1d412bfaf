import { beforeEach, describe, expect, test } from 'vitest';
import { MADE_TO_ORDER_NOTICE } from '@/domain/products/made-to-order';
import { inEnglish } from '@/domain/words/english';
import { checkOut, checkOutFromPage } from '@/services/checkout/check-out';
import { renderMail } from '@/services/mail/render-mail';
import { withdraw } from '@/services/orders/withdraw';
import { newEditor } from '@/testing/content';
import { cancel, command, current, orderOf, sentMail } from '@/testing/orders';
import { accepted, checkout, refused } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { pool } from '../../client';
import { loadTerms } from '../basket/terms';
import { findTermsVersion } from '../legal/legal';
import { saveShop } from '../settings/settings';

let editor, termsPageId, shopper;
const shownTerms = async () => (await loadTerms()).legal.pages[0].versionId;
const onPage = async (fields = {}) =>
  checkOutFromPage(shopper, { ...checkout, expectedTotal: 4000, shownTerms: await shownTerms(), ...fields });

beforeEach(async () => {
  await stockSamples();
  editor = await newEditor();
  termsPageId = await editor.publish('page', 'AGB', { body: '<p>First terms</p>' });
  await saveShop({ termsPageId, email: 'shop@example.com' });
  shopper = newShopper();
  await shopper.add('cushion');
});

describe('the terms', () => {
  test('are linked in the mail whatever their address, and the order keeps the version that it was placed under', async () => {
    const { order } = accepted(await onPage());
    accepted(await editor.save(termsPageId, { body: '<p>Second terms</p>' }));
    expect(await findTermsVersion((await current(order)).termsVersionId)).toMatchObject({
      body: '<p>First terms</p>',
    });
    expect(renderMail((await sentMail())[0], 'Shop').text).toMatch(/AGB: http:.*\/agb\n/);
  });

  test('that changed after the page was shown stop the order', async () => {
    const stale = await shownTerms();
    accepted(await editor.save(termsPageId, { body: '<p>Second terms</p>' }));
    expect(refused(await onPage({ shownTerms: stale })).detail).toContain('terms have changed');
  });

  test('are not linked once visitors cannot read them', async () => {
    await pool()`update content set secure = true where id = ${termsPageId}`;
    expect((await loadTerms()).legal.pages).toEqual([]);
  });

  test('must be ticked on the page when the owner asks for that, but never through the API', async () => {
    await saveShop({ termsTickBox: true });
    expect(refused(await onPage()).field).toBe('acceptTerms');
    expect(accepted(await onPage({ acceptTerms: true })).order.termsTicked).toBe(true);
    await shopper.add('cushion');
    expect(accepted(await checkOut(shopper, checkout)).order.termsTicked).toBe(false);
  });
});

test('only a personalised line says that it cannot be cancelled', async () => {
  await shopper.add('cushion', { monogram: 'Ada' });
  expect((await shopper.order()).lines.map(({ madeToOrder }) => madeToOrder)).toEqual([false, true]);
  expect(renderMail((await sentMail())[0], 'Shop').text.split(inEnglish(MADE_TO_ORDER_NOTICE))).toHaveLength(
    2,
  );
});

test('a paid download needs the waiver on the page, and the mail confirms it; the API needs none', async () => {
  await editor.publish('download', 'Pattern', { price: 500 });
  await shopper.add('/downloads/pattern');
  expect(refused(await onPage({ expectedTotal: 4500 })).field).toBe('waiveWithdrawal');
  accepted(await onPage({ expectedTotal: 4500, waiveWithdrawal: true }));
  expect(renderMail((await sentMail())[0], 'Shop').text).toContain('you then lose your right to cancel');

  await shopper.add('/downloads/pattern');
  expect(accepted(await checkOut(shopper, checkout)).order.downloadWaiver).toBe(false);
});

test('a Texas ZIP code in Oregon is queried on the page until the shopper says that it is right', async () => {
  const address = { ...checkout.address, country: 'US', region: 'OR', postcode: '78701' };
  expect(refused(await onPage({ address })).detail).toContain('is in Texas');
  accepted(await onPage({ address, addressIsRight: true }));
  await shopper.add('cushion');
  accepted(await checkOut(shopper, { ...checkout, address }));
});

test('someone who is banned cannot order, and keeps their basket', async () => {
  await pool()`insert into bans (kind, value, reason) values ('email', ${checkout.email}, '')`;
  expect(refused(await checkOut(shopper, checkout)).code).toBe('forbidden');
  expect(await shopper.lines()).toHaveLength(1);
});

describe('withdrawing', () => {
  const statement = ({ number }, fields = {}) => ({
    name: 'Sam Reed',
    number,
    email: checkout.email,
    items: '',
    ...fields,
  });

  test('sends one dated receipt however often it is confirmed, and reaches staff without cancelling anything', async () => {
    const order = await orderOf('cushion');
    await pool()`delete from outbox`;
    const received = accepted(await withdraw(statement(order), '192.0.2.1'));
    expect(accepted(await withdraw(statement(order), '192.0.2.1'))).toBe(received);

    expect(received).toMatch(/^\d+ \w+ \d{4} at \d\d:\d\d:\d\d (GMT|BST)$/);
    const receipt = {
      heading: `Received on ${received}`,
      lines: [`I, Sam Reed, withdraw from the whole of order ${order.number}.`],
    };
    expect((await sentMail()).map(({ to, blocks }) => [to, blocks[1]])).toEqual([
      [checkout.email, receipt],
      ['shop@example.com', receipt],
    ]);
    expect(await current(order)).toMatchObject({
      status: 'awaiting-payment',
      attention: 'The buyer has withdrawn from this order.',
    });
  });

  test('answers alike for another person’s order and for none at all', async () => {
    const order = await orderOf('cushion');
    expect(refused(await withdraw(statement(order, { email: 'other@example.com' }), '192.0.2.1'))).toEqual(
      refused(await withdraw(statement({ number: '999' }), '192.0.2.1')),
    );
    expect((await current(order)).withdrawals).toEqual([]);
  });

  test('is refused for an order that has ended', async () => {
    const order = await orderOf('cushion');
    accepted(await command(order, cancel));
    expect(refused(await withdraw(statement(order), '192.0.2.1')).code).toBe('conflict');
  });

  test('is not offered by a shop in the United States unless its owner turns it on', async () => {
    const offered = async () =>
      (await sentMail())
        .findLast(({ links }) => links)
        .links.some(({ label }) => label.startsWith('Withdraw'));
    await saveShop({ country: 'US' });
    await orderOf('cushion');
    expect(await offered()).toBe(false);
    await saveShop({ withdrawalForm: true });
    await orderOf('cushion');
    expect(await offered()).toBe(true);
  });
});
