import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { definitionOf } from '@/db/content-types/registry';
import { readableAreas } from '@/domain/access/actor';
import { offerOf } from '@/domain/catalogue/offer';
import { saveOffer } from '@/services/catalogue/save-offer';
import { changeState } from '@/services/content/change-state';
import { createContent } from '@/services/content/create-content';
import { addLibraryType } from '@/services/customisations/add-library-type';
import { runOrderCommandAs } from '@/services/orders/run-command';
import { saveBankTransfer } from '@/services/payments/settings';
import { boardsLeft, markPaid } from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { newShopper, productId, stockSamples } from '@/testing/shop';
import { newKeyActor, newRole, signedIn } from '@/testing/staff';
import { listChanges } from '../catalogue/change-log';
import { findEditable } from '../catalogue/find-editable';
import { listStockCounts, setStockCount } from '../catalogue/stock-counts';
import { listVersions } from '../content/history';
import { addPerson } from '../customers/edit-customers';
import { listRecentActivity } from '../customers/timeline';
import { saveZone } from '../delivery/delivery';
import { saveDiscount } from '../discounts/discounts';
import { openTicket, replyAsStaff } from '../help-desk/write-tickets';
import { listOrderEvents } from '../orders/search-orders';
import { saveTaxRate } from '../tax/tax';

const KEY = 'API key “Carrier”';

beforeEach(stockSamples);

async function paidOrder() {
  const shopper = newShopper();
  await shopper.add('oak-board');
  return markPaid((await shopper.order()).number);
}

async function logOf(who, areas?) {
  const { items } = await listChanges({ size: 100, areas });
  return items
    .filter((entry) => entry.who === who)
    .map(({ area, summary }) => `${area}: ${summary}`)
    .toReversed();
}

test('a key is named in an order’s history, on its refund and in the change log', async () => {
  const [key, { id, number }] = [await newKeyActor(), await paidOrder()];
  accepted(await runOrderCommandAs(key, { number }, { command: 'refund', amount: 100, reason: '' }));
  expect(await listOrderEvents(id)).toContainEqual(
    expect.objectContaining({ summary: 'Asked for a refund of £1.00', by: KEY }),
  );
  expect([...(await pool()`select user_id, key_id from refunds`)]).toEqual([
    { user_id: null, key_id: key.keyId },
  ]);
  expect((await listChanges({ size: 1 })).items).toMatchObject([{ who: KEY, orderNumber: number }]);
});

test('every area’s functions take a key, and log the change under it', async () => {
  const key = await newKeyActor();
  const { product } = await findEditable(await productId('oak-board'));
  const opened = offerOf(product);
  accepted(
    await saveOffer({ ...key, confirmed: true }, product.id, { opened, draft: { ...opened, price: 9900 } }),
  );
  accepted(await addLibraryType(key, { label: 'Thread', kind: 'choice' }));
  const pageId = accepted(await createContent(definitionOf('page'), { name: 'Care' }, key));
  accepted(await changeState(pageId, 'bin', key));
  accepted(await saveDiscount({ code: 'FIVE', kind: 'fixed', value: 500 }, 0, key));
  accepted(await saveTaxRate({ taxClass: 'standard', percent: 19, places: [{ country: 'DE' }] }, 0, key));
  accepted(await saveZone({ name: 'Germany', places: [{ country: 'DE' }] }, 0, key));
  await addPerson({ email: 'sam@example.com', name: 'Sam' }, key);
  const question = { source: 'mail', sender: 'sam@example.com', senderName: 'Sam', body: 'When?' };
  const ticketId = accepted(await openTicket({ subject: 'Late', acknowledge: false }, question));
  accepted(await replyAsStaff(key, ticketId, 'Today.', 'answered'));

  expect(await logOf(KEY)).toEqual([
    expect.stringMatching(/^products: .*£99\.00/),
    'customisations: Added Thread to the library',
    'content: Moved to the bin: Care',
    'discounts: Added the code FIVE',
    'tax: Added a rate of 19% in the class standard',
    'delivery: Added the zone Germany',
    'customers: Added a person',
    `tickets: Answered ticket ${ticketId}`,
  ]);
  expect([(await listVersions(pageId))[0].who, (await listVersions(product.id))[0].who]).toEqual([KEY, KEY]);
});

test('a changed setting is named without its value, and only to those who may see settings', async () => {
  const [owner, editor] = [await signedIn('administrator'), await signedIn('editor')];
  for (let times = 0; times < 2; times++)
    accepted(await saveBankTransfer({ bankTransfer: true, bankDetails: '12-34-56' }, owner));
  expect(await logOf(owner.email, readableAreas(owner))).toEqual([
    'settings: Changed the settings: bank details',
  ]);
  expect(await logOf(owner.email, readableAreas(editor))).toEqual([]);
});

test('the workshop takes only the steps without money, and its history has none', async () => {
  const [maker, editor, support] = [
    await signedIn('workshop'),
    await signedIn('editor'),
    await signedIn('support'),
  ];
  const { id, number } = await paidOrder();
  const run = (actor, command) => runOrderCommandAs(actor, { number }, command);
  for (const command of [
    'refund',
    'refund-lines',
    'transfer',
    'void',
    'write-off',
    'cancel',
    'finish',
    'reopen',
    'readdress',
    'dealt-with',
  ])
    expect(refused(await run(maker, { command })).code, command).toBe('forbidden');
  expect(refused(await run(support, { command: 'produce' })).code).toBe('forbidden');

  accepted(await run(editor, { command: 'note', note: 'Offered £5 off' }));
  accepted(await run(editor, { command: 'note', note: 'Oil it twice', forWorkshop: true }));
  accepted(await run(maker, { command: 'note', note: 'Oiled' }));
  accepted(await run(maker, { command: 'produce' }));
  expect((await listOrderEvents(id, 'work')).map(({ summary }) => summary)).toEqual([
    'Started production',
    'Note: Oiled',
    'Note: Oil it twice',
  ]);
});

test('the timeline shows an order only to someone who may read orders', async () => {
  await paidOrder();
  const typesFor = async (role) =>
    (await listRecentActivity((await signedIn(role)).id)).entries.map(({ type }) => type);
  expect(await typesFor('support')).toEqual(['order']);
  expect(await typesFor('workshop')).toEqual([]);
  expect(await typesFor(await newRole(['customers:write']))).toEqual([]);
});

test('a stock count replaces what was left after sales', async () => {
  await paidOrder();
  const { items } = await listStockCounts('oak board', 1, 10);
  const before = await boardsLeft();
  expect(items).toMatchObject([{ name: 'Oak board', stock: before }]);
  accepted(await setStockCount(await newKeyActor(['stock:write']), items[0].variantId, 40));
  expect(await boardsLeft()).toBe(40);
  expect(await logOf(KEY)).toEqual([`stock: Changed the stock of Oak board from ${before} to 40`]);
});
