import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { saveGroup } from '@/db/repositories/accounts/groups';
import { listColleagues } from '@/db/repositories/accounts/membership';
import { rate } from '@/db/repositories/comments/discussion';
import {
  addMember,
  addOrganisation,
  relate,
  setOrganisationGroup,
  unrelate,
} from '@/db/repositories/customers/edit-customers';
import { findCustomer, searchCustomers } from '@/db/repositories/customers/find-customers';
import { upsertPerson } from '@/db/repositories/customers/people';
import {
  deleteEntry,
  listCustomerTimeline,
  listMemberTimeline,
  listRecentActivity,
} from '@/db/repositories/customers/timeline';
import { findAttachment } from '@/db/repositories/help-desk/attachments';
import { reorder } from '@/db/repositories/orders/reorder';
import { listCustomerOrders } from '@/db/repositories/orders/search-orders';
import { deleteAccount } from '@/db/repositories/privacy/delete-account';
import {
  renameSavedOrder,
  saveBasketAs,
  shareWithOrganisation,
} from '@/db/repositories/saved-orders/manage-saved-orders';
import { findColleaguesOrder, listOrganisationOrders } from '@/db/repositories/saved-orders/saved-orders';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { visit } from '@/testing/content';
import { markPaid, refund } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted, listed } from '@/testing/samples';
import { newCustomer, newShopper, productId, stockSamples } from '@/testing/shop';
import { importCatalogue } from '../imports/import-catalogue';
import { saveUpload } from '../uploads/save-upload';
import { postEntry } from './post-entry';

async function newMember(organisationId: number, name: string) {
  const email = `${name}@example.com`;
  accepted(await addMember(organisationId, { name, email, kind: 'works-at' }));
  return { ...(await newCustomer(email)), personId: await upsertPerson({ name, email }) };
}

const post = ({ user }, entityId: number, body: string, extra = {}) =>
  postEntry(user, '', { entityId, body, staffOnly: false, ...extra });
const bodies = ({ entries }) => entries.map(({ body }) => body);

/** Oak & Co, where Sam has shared a saved order with a photo and posted a picture, and Ash Ltd, which buys for it. */
async function twoOrganisations() {
  await stockSamples();
  const [oak, ash] = [await addOrganisation('Oak & Co'), await addOrganisation('Ash Ltd')];
  const [sam, kim, eve] = [
    await newMember(oak, 'sam'),
    await newMember(oak, 'kim'),
    await newMember(ash, 'eve'),
  ];
  accepted(await relate(ash, 'buys-for', oak));
  await setOrganisationGroup(oak, accepted(await saveGroup('Trade')));
  accepted(await importCatalogue({ products: [{ ...listed('oak-board'), restrictedTo: ['Trade'] }] }));

  const picture = new File([await sidewaysPhoto()], 'us.jpg');
  const photo = accepted(await saveUpload(sam, picture)).id;
  await sam.add('photo-mug', { photo });
  const id = accepted(await saveBasketAs(sam, 'Mugs'));
  accepted(await shareWithOrganisation(sam.userId, id, oak));
  accepted(await post(sam, oak, 'Our window', { picture }));
  const [entry] = (await listMemberTimeline(sam.userId, oak)).entries;

  /** The names of all that is Oak's which someone can reach. */
  async function reach(person) {
    const { userId } = person;
    const found = {
      list: (await listOrganisationOrders(userId, oak)).length,
      order: await findColleaguesOrder(userId, id),
      photo: await findUpload(photo, person, {}),
      timeline: (await listMemberTimeline(userId, oak)).entries.length,
      picture: await findAttachment(entry['attachmentId'], userId),
      members: (await listColleagues(userId, oak)).length,
      group: (await visit('product', 'oak-board', userId)) === 'Oak board',
      posting: (await post(person, oak, 'Hello')).ok,
    };
    return Object.keys(found).filter((name) => found[name]);
  }
  return { oak, ash, sam, kim, eve, id, entry, reach };
}

test('colleagues reach what is shared, and nothing crosses to another organisation', async () => {
  const { oak, ash, sam, kim, eve, id, entry, reach } = await twoOrganisations();
  expect(await reach(kim)).toEqual([
    'list',
    'order',
    'photo',
    'timeline',
    'picture',
    'members',
    'group',
    'posting',
  ]);
  expect(await reach(eve)).toEqual([]);

  const source = { type: 'colleague', id } as const;
  expect([(await reorder(kim, { source })).ok, (await reorder(eve, { source })).ok]).toEqual([true, false]);
  expect((await renameSavedOrder(kim.userId, id, 'Mine')).ok).toBe(false);
  for (const other of [kim, eve]) await deleteEntry(other.userId, entry.id);
  expect(bodies(await listMemberTimeline(sam.userId, oak))).toEqual(['Hello', 'Our window']);
  await shareWithOrganisation(sam.userId, id, ash);
  expect(await listOrganisationOrders(eve.userId, ash)).toEqual([]);
});

test('someone who leaves loses access at once, and takes their saved orders', async () => {
  const { oak, sam, kim, reach } = await twoOrganisations();
  await unrelate(kim.personId, oak);
  expect(await reach(kim)).toEqual([]);

  await unrelate(sam.personId, oak);
  for (const { personId } of [kim, sam]) await relate(personId, 'buys-for', oak);
  expect(await reach(kim)).toEqual(['timeline', 'picture', 'members', 'group', 'posting']);
});

test('staff-only entries and colleagues’ purchases never reach members', async () => {
  const { oak, sam, kim } = await twoOrganisations();
  const staff = await newCustomer('editor@example.com', 'editor');
  await post(staff, oak, 'Slow payer', { staffOnly: true });
  await post(staff, sam.personId, 'Fussy');
  await post(staff, oak, 'New cloths', { url: 'https://vimeo.com/1' });
  await sam.order('other@example.com');
  await rate({ contentId: await productId('cushion'), stars: 4, body: 'Plump' }, sam.user);

  for (const { userId } of [sam, kim])
    for (const timeline of [
      listMemberTimeline(userId, oak),
      listCustomerTimeline(userId, oak),
      listRecentActivity(userId),
    ])
      expect(bodies(await timeline)).toEqual(['New cloths', 'Our window']);
  expect((await listCustomerTimeline(staff.userId, oak)).entries).toMatchObject([
    { type: 'review', name: 'Cushion', stars: 4 },
    { type: 'order', poster: { name: 'sam' } },
    { type: 'video', url: 'https://vimeo.com/1', isOwn: true },
    { body: 'Fussy', staffOnly: true },
    { body: 'Slow payer' },
    { type: 'image', isOwn: false },
  ]);

  accepted(await deleteAccount(sam.user));
  expect(bodies(await listRecentActivity(staff.userId))).toEqual(['New cloths', 'Slow payer']);
});

test('paging neither repeats nor skips when entries share a moment, arrive or go', async () => {
  const oak = await addOrganisation('Oak & Co');
  const sam = await newMember(oak, 'sam');
  for (const body of 'abcde') await post(sam, oak, body);
  await pool()`update timeline_entries set created_at = '2026-01-01'`;
  const first = await listMemberTimeline(sam.userId, oak, { size: 2 });
  await post(sam, oak, 'f');
  await deleteEntry(sam.userId, first.entries[1].id);
  const rest = await listMemberTimeline(sam.userId, oak, { size: 3, before: first.older });
  expect([bodies(first), bodies(rest), rest.older]).toEqual([['e', 'd'], ['c', 'b', 'a'], undefined]);
});

test('a guest is one person however many orders race, and spend is what was paid and kept', async () => {
  await stockSamples();
  const guests = [newShopper(), newShopper(), newShopper()];
  for (const guest of guests) await guest.add('cushion');
  const [first, second] = await Promise.all(guests.map((guest) => guest.order('sam@example.com')));
  for (const { number } of [first, second]) await markPaid(number);
  accepted(await refund(first, 500));

  const { items } = await searchCustomers({ q: 'SAM@', kind: 'person' }, 1, 10);
  expect(items).toMatchObject([{ orders: 3, spend: 7500, hasAccount: false }]);
  const oak = await addOrganisation('Oak & Co');
  await newMember(oak, 'sam');
  expect(await findCustomer(oak)).toMatchObject({ orders: 3, spend: 7500 });
  expect(await listCustomerOrders(oak, 1, 2)).toHaveLength(2);
});
