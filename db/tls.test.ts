import { beforeEach, expect, test, vi } from 'vitest';
import { readTls } from './tls';

beforeEach(() => {
  for (const name of ['PGSSLMODE', 'PGSSLROOTCERT']) vi.stubEnv(name, '');
  vi.stubEnv('HOME', import.meta.dirname);
});

test('only the client’s own parameters are taken out of the address', () => {
  expect(
    readTls('postgres://a:b@one,two/shop?sslmode=require&options=-c%20jit%3Doff&pgbouncer=true').url,
  ).toBe('postgres://a:b@one,two/shop?options=-c%20jit%3Doff');
});

test.each([
  'postgres://shop@/shop?host=/run/postgresql&sslmode=require',
  'postgres://shop@%2Frun%2Fpostgresql/shop',
])('the Unix socket in %s is never encrypted', (url) => expect(readTls(url).encryptions).toEqual([false]));

test('the system’s authorities are trusted only with the host’s name checked', () => {
  expect(readTls('postgres://db/shop?sslrootcert=system').encryptions).toEqual([
    { rejectUnauthorized: true },
  ]);
  expect(() => readTls('postgres://db/shop?sslrootcert=system&sslmode=require')).toThrow(
    'needs sslmode=verify-full',
  );
});
