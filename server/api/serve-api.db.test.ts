import { beforeEach, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { LEFT_FOR_NEXT, startApi } from '@/testing/api';
import { stockSamples } from '@/testing/shop';
import { routes } from './routes';

// The expected values are what release 0.2.0 answered to the same requests, except that its 405 had no Allow header.

let api: Awaited<ReturnType<typeof startApi>>;
beforeEach(async () => {
  api = await startApi();
});

test('a path answers HEAD, OPTIONS and the methods that it lacks', async () => {
  for (const [line, status, allow] of [
    ['HEAD /health', 200],
    ['HEAD /nothing', 404],
    ['HEAD /basket/lines', 405, 'OPTIONS, POST'],
    ['POST /health', 405, 'GET, HEAD, OPTIONS'],
    ['OPTIONS /products/a/b', 204, 'GET, HEAD, OPTIONS'],
    ['OPTIONS /basket/lines/x', 204, 'DELETE, OPTIONS, PATCH'],
    ['OPTIONS /orders/1/reorder', 204, 'GET, HEAD, OPTIONS, POST'],
    ['OPTIONS /nothing', 204, 'DELETE, GET, HEAD, OPTIONS, PATCH, POST, PUT'],
  ] as const) {
    const answer = await api(line);
    expect([answer.status, answer.headers.allow, answer.json], line).toEqual([status, allow, undefined]);
  }
});

test('an odd path finds its route, is not found, or is left for Next to redirect', async () => {
  await stockSamples();
  for (const path of ['/x/../health', '/%2e%2e/v1/health', '/health?x=%&y=//', '/products/%6Fak-board'])
    expect((await api(`GET ${path}`)).status, path).toBe(200);
  for (const path of [
    '',
    '/',
    '/health/',
    '/health/?a=1',
    '//health',
    '/products\\oak-board',
    '/../../basket',
  ])
    expect((await api(`GET ${path}`)).status, path).toBe(LEFT_FOR_NEXT);
  for (const [path, detail] of [
    ['/Health', 'The API has no such route.'],
    ['/openapi-json', 'The API has no such route.'],
    ['/basket/lines/a/b', 'The API has no such route.'],
    ['/products/50%-off', 'There is no such product.'],
    ['/products/%00', 'There is no such product.'],
    ['/orders/1?token=%00', 'There is no such order.'],
  ]) {
    const { json, headers } = await api(`GET ${path}`);
    expect(json, path).toEqual({ status: 404, code: 'not-found', detail });
    expect(headers).toMatchObject({
      'content-type': 'application/problem+json',
      'cache-control': 'no-store',
    });
  }
});

test('a query takes the first of a repeated value, ignores an empty one, and names its first fault', async () => {
  await stockSamples();
  expect((await api('GET /products?page=&sort=&category=')).json.items).not.toEqual([]);
  expect((await api('GET /products?page=2&page=x')).json.items).toEqual([]);
  const detail = 'The page must be a whole number, from 1.';
  expect((await api('GET /products?page=0&sort=x')).json).toEqual({
    status: 422,
    code: 'invalid',
    detail,
    field: 'page',
    fields: { page: detail },
  });
  expect((await api('GET /products?sort=x')).json.detail).toBe(
    'The sort must be one of: featured, price-low, price-high, name, newest.',
  );
});

test('a body is JSON whatever its type says, and is refused past a limit', async () => {
  await stockSamples();
  const line = '{"product":"oak-board"}';
  for (const type of ['application/x-www-form-urlencoded', 'text/plain', 'multipart/form-data; boundary=x'])
    expect((await api('POST /basket/lines', line, { 'content-type': type })).status, type).toBe(200);
  expect((await api('POST /basket/lines', `\ufeff${line}`)).status).toBe(200);

  for (const [body, status, detail, headers] of [
    ['', 422, 'The body is not JSON.'],
    ['{"product":"oak-board","x":1}', 422, 'There is no field “x”.'],
    ['['.repeat(100) + ']'.repeat(100), 422, 'The body is nested more than 20 deep.'],
    ['', 413, 'The body is larger than 256 KB.', { 'content-length': 300_000 }],
    ['a'.repeat(263_000), 413, 'The body is larger than 256 KB.', { 'transfer-encoding': 'chunked' }],
  ] as const) {
    const { json, cookie } = await api('POST /basket/lines', body, headers);
    expect([json.status, json.detail, cookie]).toEqual([status, detail, undefined]);
  }
});

test('no write is taken from another site', async () => {
  for (const { method, path } of [...routes, { method: 'POST', path: '/nothing' }]) {
    const { json } = await api(`${method} ${path}`, '', { origin: 'https://other.example' });
    expect(json.detail === 'Requests from other sites are refused.', path).toBe(method !== 'GET');
  }
  vi.stubEnv('SITE_URL', 'https://shop.example');
  const statusFrom = async (origin: string) =>
    (await api('POST /basket/accept-changes', '', { origin, host: 'inner:3000' })).status;
  expect(
    await Promise.all(['https://shop.example', 'http://inner:3000', 'null', ''].map(statusFrom)),
  ).toEqual([200, 200, 403, 403]);
});

test('a long answer is compressed for a client that takes gzip', async () => {
  const encodingFor = async (accepted: string) =>
    (await api('GET /openapi.json', '', { 'accept-encoding': accepted })).headers['content-encoding'];
  expect(await Promise.all(['br, gzip', 'gzip;q=0', ''].map(encodingFor))).toEqual([
    'gzip',
    undefined,
    undefined,
  ]);
});

test('a fault is logged, and its cause is kept from the client', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await pool()`alter table basket_lines rename to missing`;
  expect((await api('GET /visitor')).json).toEqual({
    status: 500,
    code: 'unavailable',
    detail: 'Something went wrong at our end. Please try again.',
  });
  expect(logged).toHaveBeenCalledOnce();
});
