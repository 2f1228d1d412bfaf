import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { db, pool, query } from '@/db/client';
import { can } from '@/domain/access/actor';
import { permissions } from '@/domain/access/permissions';
import { accepted, refused } from '@/testing/samples';
import { newRole, signedIn } from '@/testing/staff';
import { upgradeFrom020 } from '@/testing/upgrade';
import { digest } from '../../tokens';
import { holds } from '../access/holds';
import { listChanges } from '../catalogue/change-log';
import { updateUser } from './manage-users';
import { deleteRole, listRoles, saveRole } from './roles';
import { findSessionUser } from './sessions';

const give = (user, role, actor) => updateUser(user.id, { role, groupIds: [] }, actor);

test('the rule in SQL agrees with the rule in code, for every role and permission', async () => {
  for (const { key } of await listRoles()) {
    const user = await signedIn(key);
    const tests = sql.join(
      permissions.map((each) => holds(user.id, each)),
      sql`, `,
    );
    const [{ held }] = await query(db(), sql`select to_json(array[${tests}]) as held`);
    expect(held, key).toEqual(permissions.map((each) => can(user, each)));
  }
});

test('a role is added, edited and deleted, and the change log says by whom', async () => {
  const owner = await signedIn('administrator');
  const key = accepted(await saveRole(owner, { name: 'Book keeper', permissions: ['orders:read'] }));
  expect(key).toBe('book-keeper');
  expect(refused(await saveRole(owner, { name: 'BOOK KEEPER', permissions: ['tax:read'] })).field).toBe(
    'name',
  );
  accepted(await saveRole(owner, { name: 'Accounts', permissions: ['tax:write'] }, key));
  const clerk = await signedIn(key);
  expect(clerk.permissions).toEqual(['tax:write']);

  expect(refused(await deleteRole(owner, key)).detail).toBe(
    'First give another role to the 1 user with this one.',
  );
  accepted(await give(clerk, 'customer', owner));
  accepted(await deleteRole(owner, key));
  expect((await listChanges({ size: 9 })).items).toMatchObject([
    { summary: 'Deleted the role Accounts', who: owner.email },
    { summary: 'Changed a role from Accounts to Customer', who: owner.email, subjectEmail: clerk.email },
    { summary: 'Changed the role Accounts: Changes Tax.' },
    { summary: 'Added the role Book keeper: Sees Orders.' },
  ]);
});

test('the customer and the administrator cannot be edited, nor the editor deleted', async () => {
  const owner = await signedIn('administrator');
  for (const key of ['customer', 'administrator'])
    expect(refused(await saveRole(owner, { name: 'Other', permissions: ['tax:read'] }, key)).code).toBe(
      'conflict',
    );
  for (const key of ['customer', 'administrator', 'editor'])
    expect(refused(await deleteRole(owner, key)).code).toBe('conflict');
  expect(refused(await give(owner, 'editor', owner)).detail).toContain('only administrator');
});

test('nobody gives, edits or takes away more than they hold', async () => {
  const manager = await signedIn(await newRole(['users:write', 'work:write']));
  const [editor, shopper] = [await signedIn('editor'), await signedIn('customer')];
  const attempts = [
    await give(manager, 'administrator', manager),
    await give(shopper, 'support', manager),
    await give(editor, 'customer', manager),
    await saveRole(manager, { name: 'More', permissions: ['orders:read'] }),
    await saveRole(manager, { name: 'Mine', permissions: ['users:write', 'tax:read'] }, manager.role),
    await saveRole(manager, { name: 'Editor', permissions: ['work:read'] }, 'editor'),
    await deleteRole(manager, 'support'),
  ];
  expect(attempts.map((attempt) => refused(attempt).code)).toEqual(attempts.map(() => 'forbidden'));
  accepted(await give(shopper, 'workshop', manager));
});

test('users stored by release 0.2.0 keep exactly their powers, and stay signed in', async () => {
  await upgradeFrom020(`
    insert into users (email, name, password_hash, role) values
      ('c@example.com', 'C', '', 'customer'), ('e@example.com', 'E', '', 'editor'), ('a@example.com', 'A', '', 'administrator');
    insert into sessions (token_hash, expires_at, user_id) values
      ('${digest('c')}', 'infinity', 1), ('${digest('e')}', 'infinity', 2), ('${digest('a')}', 'infinity', 3);
    insert into change_log (source, user_id, summary) values ('admin', 2, 'Deleted Fabric from the library')`);
  const [customer, editor, administrator] = await Promise.all(['c', 'e', 'a'].map(findSessionUser));
  const lacking = (user) => permissions.filter((each) => !can(user, each));

  expect(lacking(customer)).toEqual(permissions);
  expect([...new Set(lacking(editor).map((each) => each.split(':')[0]))].join(' ')).toMatch(
    /^tax delivery settings imports privacy outbox users keys webhooks/,
  );
  expect(lacking(administrator)).toEqual([]);
  expect([...(await pool()`select area from change_log`)]).toEqual([{ area: 'customisations' }]);
});
