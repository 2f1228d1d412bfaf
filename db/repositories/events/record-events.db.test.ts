import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { changeState } from '@/services/content/change-state';
import { cloneContent } from '@/services/content/clone-content';
import { editLibrary } from '@/services/customisations/edit-library';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { rawMail } from '@/testing/mail';
import { cancel, command, markPaid, orderOf, refund, ship } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { editOffer, newCustomer, productId, reimport, stockSamples } from '@/testing/shop';
import { setStockCount } from '../catalogue/stock-counts';
import { addOrganisation, deleteOrganisation, renameEntity } from '../customers/edit-customers';
import { replyAsStaff, setTicketStatus } from '../help-desk/write-tickets';

/** The types of the events since this was last called, in alphabetical order. */
async function happened() {
  const rows = await pool()`update events set is_dispatched = true where not is_dispatched returning type`;
  return rows
    .map(({ type }) => type)
    .sort()
    .join(' ');
}

let editor;

beforeEach(async () => {
  await stockSamples();
  editor = (await newCustomer('editor@example.com', 'editor')).user;
  await happened();
});

test('each step of an order’s life is recorded', async () => {
  const order = await orderOf('oak-board');
  expect(await happened()).toBe('customer.created order.placed stock.changed');
  await markPaid(order.number);
  expect(await happened()).toBe('order.paid order.updated payment.succeeded');
  accepted(await ship(order, { [order.lines[0].id]: 1 }));
  expect(await happened()).toBe('order.shipped order.updated shipment.created');
  expect((await refund(order, order.total + 1)).ok).toBe(false);
  expect(await happened()).toBe('');
  accepted(await refund(order, order.total));
  expect(await happened()).toBe('order.refunded order.updated order.updated refund.created refund.succeeded');
});

test('cancelling puts back only the stock that is tracked', async () => {
  const [tracked, untracked] = [await orderOf('oak-board'), await orderOf('cushion')];
  await happened();
  accepted(await command(tracked, cancel));
  expect(await happened()).toBe('order.cancelled order.updated stock.changed');
  accepted(await command(untracked, cancel));
  expect(await happened()).toBe('order.cancelled order.updated');
});

test('an import records only the products and the counts that it changes', async () => {
  await orderOf('oak-board');
  await happened();
  await reimport('cushion');
  expect(await happened()).toBe('');
  await reimport('cushion', (product) => (product.price += 1));
  expect(await happened()).toBe('product.updated');
  await reimport('oak-board', (product) => (product.stock = 77));
  expect(await happened()).toBe('product.updated stock.changed');
  await reimport('oak-board', (product) =>
    Object.assign(product, { path: 'ash-board', legacyId: undefined }),
  );
  expect(await happened()).toBe('product.created');
});

test('an editor’s changes to a product are recorded, and a preview is not', async () => {
  const id = await productId('oak-board');
  const dearer = (offer) => ({ ...offer, price: 9_900 });
  accepted(await editOffer('oak-board', dearer, false));
  expect(await happened()).toBe('');
  accepted(await editOffer('oak-board', dearer));
  expect(await happened()).toBe('product.updated');
  const [variant] = await pool()`select id from variants where product_id = ${id}`;
  accepted(await setStockCount(editor.id, variant.id, 50));
  expect(await happened()).toBe('stock.changed');
  accepted(await cloneContent(id, editor.id));
  expect(await happened()).toContain('product.created');
  for (const [transition, type] of [
    ['unpublish', 'product.updated'],
    ['unpublish', ''],
    ['bin', 'product.deleted'],
    ['undelete', 'product.created'],
  ]) {
    accepted(await changeState(id, transition));
    expect(await happened()).toBe(type);
  }
});

test('an edit in the library records each product that it changes', async () => {
  const [type] = await pool()`select id from customisation_types where key = 'monogram'`;
  accepted(await editLibrary({ userId: editor.id, confirmed: true }, type.id, { type: 'retire' }));
  const changed = await pool()`select product_id from events where type = 'product.updated'`;
  expect(changed).toContainEqual({ product_id: await productId('cushion') });
});

test('changes to customers and tickets are recorded', async () => {
  const id = await addOrganisation('Oak & Co');
  await renameEntity(id, 'Oak & Sons');
  await renameEntity(id, 'Oak & Sons');
  await deleteOrganisation(id);
  expect(await happened()).toBe('customer.created customer.deleted customer.updated');
  const { ticket } = accepted(await receiveMail(Buffer.from(rawMail({}))));
  expect(await happened()).toBe('customer.created ticket.opened');
  accepted(await replyAsStaff(editor, ticket, 'Yes', 'closed'));
  expect(await happened()).toBe('ticket.closed ticket.replied');
  await setTicketStatus(ticket, 'open');
  expect(await happened()).toBe('ticket.updated');
});
