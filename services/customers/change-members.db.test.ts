import { expect, test } from 'vitest';
import { saveGroup } from '@/db/repositories/accounts/groups';
import { addOrganisation, setOrganisationGroup } from '@/db/repositories/customers/edit-customers';
import { listMembers } from '@/db/repositories/customers/find-customers';
import { upsertPerson } from '@/db/repositories/customers/people';
import { accepted, refused } from '@/testing/samples';
import { signedIn } from '@/testing/staff';
import { addMemberAs, relateAs } from './change-members';

const sam = { name: 'Sam', email: 'sam@example.com', kind: 'works-at' } as const;

async function tradeOrganisation() {
  const id = await addOrganisation('Oak & Co');
  await setOrganisationGroup(id, accepted(await saveGroup('Trade')));
  return id;
}

test('only an administrator can put a person in an organisation that has an access group', async () => {
  const editor = await signedIn('editor');
  const administrator = await signedIn('administrator');
  const oak = await tradeOrganisation();
  const kim = await upsertPerson({ name: 'Kim', email: 'kim@example.com' });

  expect(refused(await addMemberAs(editor, oak, sam)).code).toBe('forbidden');
  for (const kind of ['works-at', 'buys-for'] as const)
    expect(refused(await relateAs(editor, kim, kind, oak)).code).toBe('forbidden');
  expect(await listMembers(oak)).toEqual([]);

  accepted(await addMemberAs(administrator, oak, sam));
  accepted(await relateAs(administrator, kim, 'buys-for', oak));
  expect(await listMembers(oak)).toMatchObject([{ name: 'Kim' }, { name: 'Sam' }]);
});

test('an editor can make any link that grants no group', async () => {
  const editor = await signedIn('editor');
  const [oak, ash] = [await tradeOrganisation(), await addOrganisation('Ash Ltd')];
  accepted(await addMemberAs(editor, ash, sam));
  accepted(await relateAs(editor, ash, 'buys-for', oak));
  expect([await listMembers(ash), await listMembers(oak)]).toMatchObject([
    [{ name: 'Sam' }],
    [{ name: 'Ash Ltd' }],
  ]);
});
