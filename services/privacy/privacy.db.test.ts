import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import {
  addAddress,
  deleteAddress,
  listAddresses,
  updateAddress,
} from '@/db/repositories/accounts/addresses';
import { addToBasket, editBasket } from '@/db/repositories/basket/edit-basket';
import { findOrder, listOrders } from '@/db/repositories/orders/find-order';
import { reorder } from '@/db/repositories/orders/reorder';
import { exportAccount } from '@/db/repositories/privacy/export-account';
import * as savedOrders from '@/db/repositories/saved-orders/manage-saved-orders';
import { findSavedOrder, listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { getFile } from '@/infrastructure/files/storage';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted, address, refused } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { issueStaffPassword } from '../accounts/staff';
import { saveUpload } from '../uploads/save-upload';
import { uploadKey } from '../uploads/upload-files';
import { closeAccount } from './close-account';

const email = 'owner@example.com';
const uploadAs = async (shopper) =>
  accepted(await saveUpload(shopper, new File([await sidewaysPhoto()], 'us.jpg'))).id;
let owner, photo, order, savedId, lineId, addressId;

beforeEach(async () => {
  await stockSamples();
  owner = await newCustomer(email);
  photo = await uploadAs(owner);
  await owner.add('photo-mug', { photo });
  savedId = accepted(await savedOrders.saveBasketAs(owner, 'Mugs'));
  order = await owner.order(email);
  lineId = await owner.add('cushion');
  await addAddress(owner.userId, address);
  addressId = (await listAddresses(owner.userId))[0].id;
});

async function share() {
  await savedOrders.setSharing(owner.userId, savedId, true);
  return (await findSavedOrder(owner.userId, savedId))!.shareToken!;
}

test('another customer can read, change and copy nothing of the owner’s', async () => {
  const before = await exportAccount(owner.user);
  const other = await newCustomer();
  const { userId } = other;
  const savedLineId = (await findSavedOrder(owner.userId, savedId))!.basket.lines[0].id;

  const attempts = [
    editBasket(other, { type: 'remove', lineId }),
    editBasket(other, { type: 'remove', lineId: savedLineId }),
    addToBasket(other, { product: 'photo-mug', quantity: 1, options: { photo } }),
    reorder(other, { source: { type: 'order', number: order.number } }),
    reorder(other, { source: { type: 'saved', id: savedId } }),
    reorder(newShopper(), { source: { type: 'saved', id: savedId } }),
    savedOrders.editSavedOrder(userId, savedId, { type: 'remove', lineId: savedLineId }),
    savedOrders.renameSavedOrder(userId, savedId, 'Mine'),
    savedOrders.duplicateSavedOrder(userId, savedId),
    savedOrders.setSharing(userId, savedId, true),
    updateAddress(userId, addressId, { ...address, city: 'Elsewhere' }),
  ];
  expect((await Promise.all(attempts)).filter(({ ok }) => ok)).toEqual([]);
  await savedOrders.deleteSavedOrder(userId, savedId);
  await deleteAddress(userId, addressId);

  expect([
    await findOrder(order.number, other),
    await findSavedOrder(userId, savedId),
    await findUpload(photo, other, {}),
  ]).toEqual([undefined, undefined, undefined]);
  expect([await other.lines(), await listOrders(userId), await listSavedOrders(userId)]).toEqual([
    [],
    [],
    [],
  ]);
  expect(await exportAccount(owner.user)).toEqual(before);
});

test('a shared link opens the photos on its lines and no others, and only while it is shared', async () => {
  const [token, unrelated, friend] = [await share(), await uploadAs(owner), newShopper()];
  expect(await findUpload(photo, friend, { token })).toBeDefined();
  expect(await findUpload(unrelated, friend, { token })).toBeUndefined();
  await savedOrders.setSharing(owner.userId, savedId, false);
  expect(await findUpload(photo, friend, { token })).toBeUndefined();
});

test('a re-ordered mug keeps its photo, and can still be changed', async () => {
  const guest = newShopper();
  accepted(await reorder(guest, { source: { type: 'order', number: order.number, token: order.token } }));
  accepted(await guest.change((await guest.line()).line.id, { glaze: 'black' }));
  expect(await guest.line()).toMatchObject({ total: 1700, today: { selections: { photo } }, changes: [] });
  expect(await findUpload(photo, guest, {})).toBeDefined();
});

test('the export holds all of a user’s data, and nothing that signs them in', async () => {
  const data = await exportAccount(owner.user);
  expect(data).toMatchObject({
    account: { email },
    addresses: [address],
    basket: [{ name: 'Cushion' }],
    savedOrders: [{ name: 'Mugs' }],
    orders: [{ number: order.number, total: 1500 }],
    uploads: [{ name: 'us.jpg' }],
  });
  expect(JSON.stringify(data)).not.toMatch(/password|token/i);
});

describe('deleting an account', () => {
  const close = async (role = 'customer') =>
    closeAccount(owner.user, await issueStaffPassword(email, role), '192.0.2.1');

  test('keeps the order with no name, address, link or photo', async () => {
    refused(await closeAccount(owner.user, 'wrong', '192.0.2.1'));
    accepted(await close());

    expect(await pool()`select total::int, email, user_id, address ->> 'name' as name from orders`).toEqual([
      { total: 1500, email: '', user_id: null, name: 'Deleted customer' },
    ]);
    expect(await findOrder(order.number, { token: order.token })).toBeUndefined();
    expect(await getFile(uploadKey(photo, 'full'))).toBeUndefined();
    for (const { tablename } of await pool()`select tablename from pg_tables where schemaname = 'public'`) {
      expect(JSON.stringify(await pool()`select * from ${pool()(tablename)}`)).not.toMatch(
        /owner@|Example Street|Test Shopper/,
      );
    }
  });

  test('spares a photo that someone else has ordered from a shared link', async () => {
    const friend = newShopper();
    await reorder(friend, { source: { type: 'shared', token: await share() } });
    await friend.order();
    accepted(await close());
    expect(await getFile(uploadKey(photo, 'full'))).toBeDefined();
  });

  test('is refused to the only administrator', async () => {
    expect(refused(await close('administrator')).code).toBe('forbidden');
  });
});
