import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { invite, listInvitations, revokeInvitation } from '@/db/repositories/accounts/invitations';
import { updateUser } from '@/db/repositories/accounts/manage-users';
import { findAccount } from '@/db/repositories/accounts/users';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { resetMail, withPermittedLink } from '@/domain/accounts/account-mail';
import { accepted, refused } from '@/testing/samples';
import { linksSentTo } from '@/testing/shop';
import { newRole, signedIn } from '@/testing/staff';
import { acceptInvitation, registerByInvitation } from './accept-invitation';

const email = 'sam@example.com';
const join = (token) => registerByInvitation({ token, name: 'Sam', password: 'oak and walnut' });

async function tokenFrom(inviter, role = 'workshop') {
  return accepted(await invite(inviter, { email, role })).action.path.split('=')[1];
}

test('a link makes an account with the role, once', async () => {
  const token = await tokenFrom(await signedIn('administrator'));
  expect(await linksSentTo(email)).toEqual([`/register/invitation?token=${token}`]);
  expect(JSON.stringify(await pool()`select * from invitations`)).not.toContain(token);
  accepted(await join(token));
  expect(await findAccount(email)).toMatchObject({ name: 'Sam', role: 'workshop' });
  expect(refused(await join(token)).code).toBe('not-found');
});

test('a link stops working when it is sent again, revoked or expired', async () => {
  const owner = await signedIn('administrator');
  const [first, second] = [await tokenFrom(owner), await tokenFrom(owner)];
  expect(await linksSentTo(email)).toHaveLength(1);
  expect(refused(await join(first)).code).toBe('not-found');
  accepted(await revokeInvitation(owner, email));
  expect(refused(await join(second)).code).toBe('not-found');

  const third = await tokenFrom(owner);
  await pool()`update invitations set expires_at = now()`;
  expect(await listInvitations()).toMatchObject([{ email, roleName: 'Workshop', hasExpired: true }]);
  expect(refused(await join(third)).code).toBe('not-found');
});

test('an existing account takes the role only when its owner is signed in', async () => {
  const [owner, sam] = [await signedIn('administrator'), await signedIn('customer', email)];
  const token = await tokenFrom(owner, 'support');
  expect(refused(await join(token)).code).toBe('conflict');
  expect(refused(await acceptInvitation(token, await signedIn('customer'))).code).toBe('forbidden');
  accepted(await acceptInvitation(token, sam));
  expect(await findAccount(email)).toMatchObject({ role: 'support', passwordHash: 'hash' });
});

test('nobody invites to, replaces or demotes more than they hold', async () => {
  const manager = await signedIn(await newRole(['users:write', 'work:write']));
  const owner = await signedIn('administrator');
  expect(refused(await invite(manager, { email, role: 'editor' })).code).toBe('forbidden');
  expect(refused(await invite(manager, { email: owner.email, role: 'workshop' })).code).toBe('forbidden');
  await tokenFrom(owner, 'editor');
  expect(refused(await invite(manager, { email, role: 'workshop' })).code).toBe('forbidden');
  expect(refused(await revokeInvitation(manager, email)).code).toBe('forbidden');
  expect(await listInvitations()).toMatchObject([{ role: 'editor' }]);
});

test('a link is worthless once its sender has lost the role', async () => {
  const [owner, leaver] = [
    await signedIn('administrator'),
    await signedIn('administrator', 'leaver@example.com'),
  ];
  const token = await tokenFrom(leaver, 'administrator');
  accepted(await updateUser(leaver.id, { role: 'editor', groupIds: [] }, owner));
  expect(refused(await join(token)).code).toBe('not-found');
  expect(await findAccount(email)).toBeUndefined();
});

test('only an administrator sees the link in someone else’s mail', async () => {
  const mail = resetMail(email, 'secret');
  const reader = await signedIn(await newRole(['outbox:write', 'users:write']));
  expect(JSON.stringify(withPermittedLink(reader, mail))).not.toContain('secret');
  expect(withPermittedLink(await signedIn('administrator'), mail)).toEqual(mail);
});

test('erasing a person deletes their invitation, and the change log never had their address', async () => {
  await tokenFrom(await signedIn('administrator'));
  accepted(await eraseGuest(email));
  expect(await listInvitations()).toEqual([]);
  expect(JSON.stringify(await pool()`select * from change_log`)).not.toContain(email);
});
