import { encode } from 'next-auth/jwt';
import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { createSession } from '@/db/repositories/accounts/sessions';
import { getCookieKey } from '@/db/repositories/settings/installation';
import { canAny } from '@/domain/access/actor';
import { permissions } from '@/domain/access/permissions';
import { startAdminApi } from '@/testing/admin-api';
import { startApi } from '@/testing/api';
import { newCustomer, stockSamples } from '@/testing/shop';
import { routes } from '../routes';

// These tests find the routes for themselves, so a new route is covered as soon as it is listed.
const adminRoutes = routes.filter(({ path }) => path.startsWith('/admin/'));
const scopesOf = (route) => route.access.security?.scopes ?? [];
const lineOf = ({ method, path }, value = '999999') =>
  `${method} ${path.slice('/admin'.length).replace(/{.+?}/g, value)}`;
/** It is not JSON, so a route that read it before checking the key would answer 422. */
const bodyFor = (route) => (route.body && route.method !== 'DELETE' ? '{' : undefined);

test('every route names its scopes, and none that writes is satisfied by a scope to read', () => {
  expect(adminRoutes.length).toBeGreaterThan(30);
  for (const route of adminRoutes) {
    expect(scopesOf(route), route.path).not.toEqual([]);
    if (route.method !== 'GET')
      for (const scope of scopesOf(route)) expect(scope, lineOf(route)).toMatch(/:write$/);
  }
});

// It makes thousands of requests, one for each route with each scope.
test('each scope opens exactly the routes that name it', { timeout: 240_000 }, async () => {
  for (const permission of permissions) {
    const admin = await startAdminApi([permission]);
    await Promise.all(
      adminRoutes.map(async (route) => {
        const { status } = await admin(lineOf(route), bodyFor(route));
        const isAllowed = canAny({ permissions: [permission] }, scopesOf(route));
        expect
          .soft(isAllowed ? [200, 403, 404, 422] : [403], `${permission}: ${lineOf(route)}`)
          .toContain(status);
        // A route for several areas may still refuse a record that is in another of them.
        if (isAllowed && scopesOf(route).length === 1) expect.soft(status, lineOf(route)).not.toBe(403);
      }),
    );
  }
});

test('no key, an unknown key, a revoked key and an administrator’s cookie are all 401', async () => {
  const [api, revoked] = [await startApi(), await startAdminApi()];
  await pool()`update api_keys set revoked_at = now()`;
  await stockSamples();
  await (await newCustomer('owner@example.com', 'administrator')).add('oak-board');
  const [account] = await pool()`select id, password_hash as "passwordHash" from users`;
  const name = 'session';
  const session = await encode({
    token: { sub: await createSession(account) },
    secret: await getCookieKey(),
    salt: name,
  });
  const cookie = `${name}=${session}`;
  expect((await api('GET /visitor', undefined, { cookie })).json.items, 'The cookie signs them in').toBe(1);

  for (const headers of [
    {},
    { authorization: 'Bearer bespoke_x' },
    { authorization: `Bearer ${revoked.key}` },
    { cookie },
  ])
    for (const route of adminRoutes)
      expect(
        await api(lineOf(route).replace(' ', ' /admin'), bodyFor(route), headers),
        lineOf(route),
      ).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': 'Bearer' },
        json: { code: 'unauthorised' },
      });
});

test('no route has a fault over a strange path, query or body', async () => {
  const admin = await startAdminApi();
  const strange = ['%00', '99999999999999999999', '-1', '1e400', '%ED%A0%80', '__proto__', '0000-00-00'];
  for (const route of adminRoutes) {
    const names = Object.keys(route.query?.shape ?? {});
    const lines = strange.flatMap((value) => [
      ...(route.params ? [lineOf(route, value)] : []),
      ...names.map((name) => `${lineOf(route)}?${name}=${value}`),
    ]);
    const bodies = bodyFor(route) ? ['null', '[]', '{}', '"\\u0000"'] : [];
    const answers = await Promise.all([
      ...lines.map((line) => admin(line, bodyFor(route) && {})),
      ...bodies.map((body) => admin(lineOf(route), body)),
    ]);
    for (const [index, { status }] of answers.entries())
      expect.soft(status, lines[index] ?? lineOf(route)).toBeLessThan(500);
  }
});
