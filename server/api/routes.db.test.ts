import { encode } from 'next-auth/jwt';
import { beforeEach, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { createSession, deleteSession } from '@/db/repositories/accounts/sessions';
import { getCookieKey } from '@/db/repositories/settings/installation';
import { mailSecret } from '@/services/help-desk/receive-mail';
import { startApi } from '@/testing/api';
import { rawMail } from '@/testing/mail';
import { checkout } from '@/testing/samples';
import { newCustomer, stockSamples } from '@/testing/shop';
import { routes } from './routes';

let api: Awaited<ReturnType<typeof startApi>>;
beforeEach(async () => {
  api = await startApi();
  await stockSamples();
});

const TOKEN = 'A'.repeat(43);

test('a shopper’s journey gets the answers that the schemas describe', async () => {
  async function call(name: string, fill = '', body?: object) {
    const [value, query = ''] = fill.split('?');
    const headers = { cookie: `basket=${TOKEN}`, 'idempotency-key': 'first' };
    const { json } = await api(`${name.replace(/{.+}/, value)}?${query}`, body, headers);
    const { answer } = routes.find(({ method, path }) => `${method} ${path}` === name)!;
    expect(answer.safeParse(json).error, name).toBeUndefined();
    return json;
  }
  for (const name of ['GET /health', 'GET /openapi.json', 'GET /products', 'GET /visitor', 'GET /basket'])
    await call(name);
  expect((await call('GET /search', '?q=oak')).total).toBe(1);
  await call('GET /products/{...path}', 'oak-board');
  const { lines } = await call('POST /basket/lines', '', { product: 'oak-board' });
  await call('PATCH /basket/lines/{id}', lines[0].id, { quantity: 2 });
  expect(await call('GET /basket/totals', '?country=gb')).not.toHaveProperty('taxedAt');
  await call('DELETE /basket/discount');
  const { number, token } = await call('POST /checkout', '', checkout);
  expect(await call('POST /checkout', '', checkout)).toMatchObject({ number, token });
  for (const name of [
    'GET /orders/{number}',
    'GET /orders/{number}/reorder',
    'POST /orders/{number}/reorder',
  ])
    expect((await call(name, `${number}?token=${token}`)).lines).toMatchObject([{ quantity: 2 }]);
});

test('a guest’s cookie is kept if it is a token, and is written as the pages write it', async () => {
  const isKept = async (cookie: string) =>
    (await api('POST /basket/accept-changes', '', { cookie })).cookie === `basket=${TOKEN}`;
  for (const cookie of [`a=%; basket=${TOKEN}`, `basket=x; basket=${TOKEN}`, `session=junk;basket=${TOKEN}`])
    expect(await isKept(cookie), cookie).toBe(true);
  for (const cookie of [
    'basket=short',
    `basket=${TOKEN}; basket=x`,
    `basket="${TOKEN}"`,
    `mybasket=${TOKEN}`,
  ])
    expect(await isKept(cookie), cookie).toBe(false);

  expect((await api('GET /basket')).cookie).toBeUndefined();
  vi.stubEnv('SITE_URL', 'https://shop.example');
  expect((await api('PUT /basket/discount', 'not JSON')).headers['set-cookie'][0]).toMatch(
    /^basket=[\w-]{43}; Path=\/; Expires=.+ GMT; Max-Age=7776000; Secure; HttpOnly; SameSite=lax$/,
  );
});

test.each([
  ['http://shop.example', 'session', '__Host-session'],
  ['https://shop.example', '__Host-session', 'session'],
])('at %s, the cookie %s signs a user in until their session ends', async (site, name, otherName) => {
  vi.stubEnv('SITE_URL', site);
  const customer = await newCustomer();
  await customer.add('oak-board', {}, 3);
  const [account] = await pool()`select id, password_hash as "passwordHash" from users`;
  const token = await createSession(account);
  const seal = async (options = {}) =>
    encode({ token: { sub: token }, secret: await getCookieKey(), salt: name, ...options });
  const itemsWith = async (cookie: string) => (await api('GET /visitor', '', { cookie })).json.items;
  const sealed = await seal();

  expect(await itemsWith(`${name}=${sealed}`)).toBe(3);
  expect(
    (await api('POST /basket/accept-changes', '', { cookie: `${name}=${sealed}` })).cookie,
  ).toBeUndefined();
  expect(await itemsWith(`${otherName}=${sealed}`)).toBe(0);
  expect(await itemsWith(`${name}=${await seal({ secret: 'another shop' })}`)).toBe(0);
  expect(await itemsWith(`${name}=${await seal({ maxAge: -60 })}`)).toBe(0);
  await deleteSession(token);
  expect(await itemsWith(`${name}=${sealed}`)).toBe(0);
});

test('checkout refuses an idempotency key that is too long', async () => {
  expect((await api('POST /checkout', checkout, { 'idempotency-key': 'k'.repeat(201) })).json).toMatchObject({
    status: 422,
    fields: { idempotencyKey: 'Use at most 200 characters.' },
  });
});

test('mail is read only from a server that has the secret', async () => {
  vi.stubEnv('AUTH_SECRET', 'a secret for this test');
  const authorization = `bearer ${mailSecret()}`;
  const tooLong = { 'content-length': 99_999_999 };
  expect((await api('POST /mail', '', tooLong)).status).toBe(403);
  expect((await api('POST /mail', '', { ...tooLong, authorization })).status).toBe(413);
  expect((await api('POST /mail', Buffer.from(rawMail()), { authorization })).json).toMatchObject({
    created: true,
  });
});

test('an upload must be a multipart form with a file', async () => {
  expect((await api('POST /uploads', 'file=x')).json).toMatchObject({ status: 422, field: 'file' });
  expect((await api('POST /uploads', '', { 'content-length': 99_999_999 })).json).toMatchObject({
    status: 413,
    detail: 'That file is larger than 25 MB. Please send a smaller one.',
  });
});
