import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { bearerToken } from '@/domain/integrations/api-key';
import { accepted, refused } from '@/testing/samples';
import { newRole, signedIn } from '@/testing/staff';
import { createApiKey, findKeyActor, listApiKeys, revokeApiKey } from './api-keys';

const carrier = { name: 'Carrier', permissions: ['work:write'] };

test('a key is stored as a hash, and stands for an actor until it is revoked', async () => {
  const owner = await signedIn('administrator');
  const { id, key } = accepted(await createApiKey(carrier, owner));
  const stored = [await pool()`select * from api_keys`, await pool()`select * from change_log`];
  expect(JSON.stringify(stored)).not.toContain(key.slice(8, -4));
  expect(await findKeyActor(bearerToken(`bearer ${key}`))).toEqual({ keyId: id, ...carrier });
  for (const header of [undefined, '', key, `Basic ${key}`, `Bearer ${key}x`])
    expect(await findKeyActor(bearerToken(header))).toBeUndefined();

  accepted(await revokeApiKey(id, owner));
  expect(await findKeyActor(key)).toBeUndefined();
  expect(await listApiKeys()).toMatchObject([
    { ending: key.slice(-4), madeBy: owner.email, revokedAt: expect.any(Date) },
  ]);
});

test('a key’s use is recorded once a minute at most', async () => {
  const { key } = accepted(await createApiKey(carrier));
  const versionAfterUse = async () => {
    await findKeyActor(key);
    return (await pool()`select xmin::text from api_keys`)[0].xmin;
  };
  expect((await listApiKeys())[0].lastUsedAt).toBeNull();
  expect(await versionAfterUse()).toBe(await versionAfterUse());
  await pool()`update api_keys set last_used_at = now() - interval '2 minutes'`;
  await findKeyActor(key);
  expect(await pool()`select from api_keys where last_used_at > now() - interval '1 minute'`).toHaveLength(1);
});

test('nobody makes or revokes a key with more than they hold', async () => {
  const manager = await signedIn(await newRole(['keys:write', 'orders:write']));
  accepted(await createApiKey(carrier, manager));
  for (const permissions of [['tax:read'], ['*']])
    expect(refused(await createApiKey({ name: 'More', permissions }, manager)).code).toBe('forbidden');
  const { id, key } = accepted(await createApiKey({ name: 'All', permissions: ['*'] }));
  expect(refused(await revokeApiKey(id, manager)).code).toBe('forbidden');
  expect(await findKeyActor(key)).toBeDefined();
});
