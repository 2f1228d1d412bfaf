import { expect, test } from 'vitest';
import { transportOptions } from './smtp';

test.each([
  ['smtp://shop:hush@mail.example.com:587', true],
  ['smtp://shop:hush@192.0.2.1:25', true],
  ['smtp://shop:hush@localhost.example.com', true],
  ['smtp://shop:hush@127.0.0.1.example.com', true],
  ['smtp://shop:hush@mail.example.com?requireTLS=false', false],
  ['smtp://shop:hush@mail.example.com?ignoreTLS=true', false],
  ['smtp://mail.example.com', false],
  ['smtp://shop:hush@LocalHost:25', false],
  ['smtp://shop:hush@127.0.1.1', false],
  ['smtp://shop:hush@[::1]:25', false],
])('%s must be encrypted: %s', (url, expected) => {
  expect(transportOptions(url).requireTLS).toBe(expected);
});
