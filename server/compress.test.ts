import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { compressResponse } from './compress';

const HTML = { 'Content-Type': 'text/html; charset=utf-8' };
const GZIP = { 'accept-encoding': 'gzip, br' };

/** Serves "Crème brûlée" in pieces, as Next would. */
async function exchange(requestHeaders, responseHeaders, status = 200) {
  const server = createServer((request, response) => {
    request.headers[CLIENT_IP_HEADER] = '203.0.113.1';
    compressResponse(request, response);
    response.statusCode = status;
    response.setHeaders(new Map(Object.entries(responseHeaders)));
    response.flushHeaders();
    response.write('Crème');
    response.write(Buffer.from(' '));
    response.end('brûlée');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const options = { host: '127.0.0.1', port: server.address().port, headers: requestHeaders, agent: false };
  const [response] = await once(get(options), 'response');
  const body = Buffer.concat(await response.toArray());
  server.close();
  return { headers: response.headers, body };
}

test('a page is sent as gzip, without its former length', async () => {
  const { headers, body } = await exchange(GZIP, { ...HTML, 'Content-Length': 15, Vary: 'rsc' });
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'rsc, Accept-Encoding' });
  expect(headers['content-length']).toBeUndefined();
  expect(String(gunzipSync(body))).toBe('Crème brûlée');
});

test.each([
  ['a client that names no encoding', {}, HTML, 200],
  ['a client that refuses gzip', { 'accept-encoding': 'gzip;q=0, br' }, HTML, 200],
  ['Next’s own request', { ...GZIP, [CLIENT_IP_HEADER]: '203.0.113.1' }, HTML, 200],
  ['a download', GZIP, { 'Content-Type': 'text/csv' }, 200],
  ['part of a file', GZIP, { 'Content-Type': 'image/svg+xml' }, 206],
])('nothing is compressed for %s', async (_name, requestHeaders, responseHeaders, status) => {
  const { headers, body } = await exchange(requestHeaders, responseHeaders, status);
  expect(headers['content-encoding']).toBeUndefined();
  expect(String(body)).toBe('Crème brûlée');
});
