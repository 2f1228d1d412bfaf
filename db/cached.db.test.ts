import { beforeEach, expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { accepted, listed } from '@/testing/samples';
import { newCustomer, reimport, stockSamples } from '@/testing/shop';
import { cached } from './cached';
import { onPublicChange } from './changes';
import { saveGroup } from './repositories/accounts/groups';
import { updateUser } from './repositories/accounts/manage-users';
import { listProducts } from './repositories/catalogue/list-products';
import { search } from './repositories/search/search';

beforeEach(async () => {
  await stockSamples();
  return onPublicChange(() => undefined);
});

test('a result is kept until the catalogue changes, and a failure is not kept', async () => {
  await expect(cached(['key'], () => Promise.reject(new Error('Down')))).rejects.toThrow('Down');
  expect([await cached(['key'], async () => 1), await cached(['key'], async () => 2)]).toEqual([1, 1]);
  await reimport('cushion', (cushion) => (cushion.price = 1));
  await expect.poll(() => cached(['key'], async () => 3)).toBe(3);
});

test('what is kept for one audience is never counted for another', async () => {
  const groupIds = [accepted(await saveGroup('Trade'))];
  accepted(await importCatalogue({ products: [{ ...listed('oak-board'), restrictedTo: ['Trade'] }] }));
  const [staff, customer] = [await newCustomer(undefined, 'editor'), await newCustomer()];
  const seenBy = async (viewer?: number) => [
    (await listProducts({ viewer })).total,
    (await search('oak', { viewer })).total,
  ];

  expect([await seenBy(staff.userId), await seenBy(customer.userId), await seenBy()]).toEqual([
    [5, 1],
    [4, 0],
    [4, 0],
  ]);
  await updateUser(customer.userId, { role: 'customer', groupIds });
  expect(await seenBy(customer.userId)).toEqual([5, 1]);
});
