import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { pool } from '@/db/client';
import { listLinkedProviders, unlinkProvider } from '@/db/repositories/accounts/identities';
import { deleteProvider, findProvider, listProviders } from '@/db/repositories/accounts/sign-in-providers';
import { findAccount } from '@/db/repositories/accounts/users';
import { unseal } from '@/infrastructure/seal';
import { startOpenIdProvider } from '@/testing/openid-provider';
import { accepted, refused } from '@/testing/samples';
import { linksSentTo, newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { addProvider, identity, IP, newSession } from '@/testing/sign-in';
import { signedIn } from '@/testing/staff';
import { closeAccount } from '../privacy/close-account';
import { authenticateIdentity } from './authenticate-identity';
import { addBan } from './bans';
import { authenticate } from './check-password';
import { changePassword } from './passwords';
import { saveProvider } from './save-provider';

const email = identity.verifiedEmail;
const arrive = (change = {}) => authenticateIdentity({ ...identity, ...change }, 'Guild', IP);

describe('someone whom a provider vouches for', () => {
  beforeEach(() => addProvider());

  test('gets an account with their guest orders, and no password that could be guessed', async () => {
    await stockSamples();
    const guest = newShopper();
    await guest.add('cushion');
    await guest.order(email);
    const account = accepted(await arrive());
    expect(account).toMatchObject({ email, name: 'Sam Lee', role: 'customer', passwordHash: null });
    expect([...(await pool()`select user_id from orders`)]).toEqual([{ user_id: account.id }]);
    refused(await authenticate({ email, password: '' }, IP));
  });

  test('is linked to an account only by a verified address, and its owner is told', async () => {
    const { user } = await newCustomer(email);
    expect(refused(await arrive({ verifiedEmail: undefined })).code).toBe('invalid');
    expect(await listLinkedProviders(user.id)).toEqual([]);
    expect(accepted(await arrive()).id).toBe(user.id);
    expect(await linksSentTo(email)).toEqual([expect.stringContaining('/account/security')]);
  });

  test('is afterwards found by issuer and subject, whatever their address becomes', async () => {
    const { id } = accepted(await arrive());
    await newCustomer('other@example.com');
    expect(accepted(await arrive({ verifiedEmail: 'other@example.com' })).id).toBe(id);
    refused(await arrive({ issuer: 'https://id.example/other', verifiedEmail: undefined }));
  });

  test('gets no account if they are banned', async () => {
    accepted(await addBan({ kind: 'domain', value: 'example.com', reason: '' }));
    expect(refused(await arrive()).code).toBe('forbidden');
    expect(await findAccount(email)).toBeUndefined();
  });

  test('must have signed in recently to set a password or close the account', async () => {
    accepted(await arrive());
    const old = await newSession(email);
    await pool()`update sessions set started_at = now() - interval '11 minutes'`;
    refused(await changePassword(old, { currentPassword: '', password: 'three new words' }, IP));
    refused(await closeAccount(old.user, '', IP, old.token));
    const { user, token } = await newSession(email);
    accepted(await closeAccount(user, '', IP, token));
    expect([...(await pool()`select from identities`)]).toEqual([]);
  });

  test('cannot unlink their only way in', async () => {
    const { id } = accepted(await arrive());
    await addProvider('google');
    accepted(await arrive({ provider: 'google' }));
    accepted(await unlinkProvider(id, 'google'));
    expect(refused(await unlinkProvider(id, identity.provider)).code).toBe('conflict');
    const session = await newSession(email);
    const request = { currentPassword: '', password: 'three new words' };
    accepted(await changePassword(session, request, IP));
    expect(refused(await changePassword(session, request, IP)).detail).toBe('Enter your password.');
    accepted(await unlinkProvider(id, identity.provider));
  });
});

test('a provider is saved only if its issuer answers, and its secret is sealed and kept', async () => {
  const { issuer, stop } = await startOpenIdProvider(['http://localhost/callback']);
  onTestFinished(stop);
  const owner = await signedIn('administrator');
  const save = (change) =>
    saveProvider(
      { key: 'openid-1', name: 'Guild', issuer, clientId: 'shop', clientSecret: '', ...change },
      owner,
    );

  expect(refused(await save({})).field).toBe('clientSecret');
  expect(refused(await save({ clientSecret: 'hush', issuer: `${issuer}/wrong` })).detail).toContain(
    'status 404',
  );
  expect(await listProviders()).toEqual([]);
  accepted(await save({ clientSecret: 'hush' }));
  accepted(await save({ name: 'The Guild' }));
  expect(unseal((await findProvider('openid-1')).sealedSecret)).toBe('hush');
  expect(refused(await save({ issuer: `${issuer}/other` })).field).toBe('clientSecret');
  await stop();
  expect(refused(await save({})).detail).toContain('could not reach');

  await deleteProvider('openid-1', owner);
  expect((await pool()`select summary from change_log order by id`).map(({ summary }) => summary)).toEqual([
    'Saved the sign-in provider Guild',
    'Saved the sign-in provider The Guild',
    'Removed the sign-in provider The Guild',
  ]);
});
