import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { checkedLookup, checkUrl, ipCheckFor, isException, isPublicIp } from './public-ip';

// These judge text and a stand-in resolver. Nothing here connects to anything.

test.each(
  '127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1 255.255.255.255 ::1 :: fe80::1 fd00::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1:: nonsense'.split(
    ' ',
  ),
)('%s is not public', (address) => {
  expect(isPublicIp(address)).toBe(false);
});

test.each(['93.184.215.14', '2606:2800:21f:cb07::1'])('%s is public', (address) => {
  expect(isPublicIp(address)).toBe(true);
});

test.each([
  'http://2130706433/',
  'http://0x7f.1/',
  'http://[::1]/',
  'https://user@example.com/',
  'ftp://example.com/a.jpg',
  'file:///a.jpg',
])('%s is refused unasked', (url) => {
  expect(() => checkUrl(new URL(url), isPublicIp)).toThrow('private address');
});

test('a name is refused if any of its addresses is private', async () => {
  const resolving = (...addresses) =>
    promisify(
      checkedLookup(isPublicIp, (_name, _options, done) =>
        done(
          null,
          addresses.map((address) => ({ address, family: 4 })),
        ),
      ),
    )('pictures.example', {});
  expect(await resolving('93.184.215.14')).toBe('93.184.215.14');
  await expect(resolving('93.184.215.14', '10.0.0.1')).rejects.toThrow('private address');
});

test.each([
  ['', '127.0.0.1', false],
  ['', '93.184.215.14', true],
  ['127.0.0.1', '127.0.0.1', true],
  ['127.0.0.1', '::ffff:127.0.0.1', true],
  ['127.0.0.1', '127.0.0.2', false],
  ['127.0.0.1', '::1', false],
  ['::1', '::1', true],
  ['10.1.0.0/16', '10.1.2.3', true],
  ['10.1.0.0/16', '10.2.0.1', false],
  ['fd00::/8', 'fd00::1', true],
  ['office.example', '10.0.0.1', true],
  ['office.example:8080', '10.0.0.1', true],
  ['office.example:9090', '10.0.0.1', false],
  ['other.example', '10.0.0.1', false],
])('with the exception "%s", may office.example:8080 be at %s? %s', (exception, ip, expected) => {
  expect(ipCheckFor(new URL('http://office.example:8080/'), [exception])(ip)).toBe(expected);
});

test('a whole URL, a wildcard or an impossible range is no exception', () => {
  expect(['http://office.example', '*', '10.0.0.0/40'].filter(isException)).toEqual([]);
});
