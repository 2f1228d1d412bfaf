import { expect, test } from 'vitest';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { listGroups, saveGroup } from './groups';
import { listUsers, updateUser } from './manage-users';

test('groups count their own members, and users are listed with theirs, staff first', async () => {
  const trade = accepted(await saveGroup('Trade'));
  accepted(await saveGroup('Friends'));
  await newCustomer('zoe@example.com', 'editor');
  const { userId } = await newCustomer('ann@example.com');
  accepted(await updateUser(userId, { role: 'customer', groupIds: [trade, 999] }));

  expect(await listGroups()).toMatchObject([
    { name: 'Friends', members: 0, items: 0 },
    { name: 'Trade', members: 1, items: 0 },
  ]);
  expect(await listUsers('example', 1, 10)).toMatchObject({
    total: 2,
    items: [
      { email: 'zoe@example.com', groupIds: [] },
      { email: 'ann@example.com', groupIds: [trade] },
    ],
  });
});
