import { expect, test } from 'vitest';
import { correctProxyHeaders, isForeignForm } from './proxy-headers';

test.each([
  ['only proxy_pass', { origin: 'https://shop.example:8443' }, false],
  ['a Host with no port', { origin: 'https://shop.example:8443', host: 'shop.example' }, false],
  ['a second proxy’s host', { origin: 'https://shop.example:8443', 'x-forwarded-host': 'inner' }, false],
  [
    'another name that the proxy passes on',
    { origin: 'https://www.shop.example', host: 'www.shop.example' },
    false,
  ],
  ['no browser', {}, false],
  ['another site', { origin: 'https://other.example' }, true],
  ['another port', { origin: 'https://shop.example' }, true],
  ['a sandboxed frame', { origin: 'null' }, true],
])('a form with %s, %j, is refused: %s', (_name, headers, expected) => {
  const request = { method: 'POST', url: '/basket', headers: { host: '127.0.0.1:3000', ...headers } };
  correctProxyHeaders(request, new URL('https://shop.example:8443'));
  expect(isForeignForm(request)).toBe(expected);
});
