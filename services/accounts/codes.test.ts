import { expect, test } from 'vitest';
import { hashRecoveryCode, newRecoveryCodes, setupUri, stepOfCode } from './codes';

/** The key of RFC 6238's examples, in base 32. */
const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

test.each([
  [59, '287082', 1],
  [1111111109, '081 804', 37037036],
  [1234567890, '００５９２４', 41152263],
])('at %i s, the standard’s code %s belongs to step %i', (seconds, code, step) => {
  expect(stepOfCode(KEY, code, seconds * 1000)).toBe(step);
});

test('a phone’s clock may be one step out, and no more', () => {
  const at = (steps) => stepOfCode(KEY, '081804', (1111111109 + steps * 30) * 1000);
  expect([-2, -1, 1, 2].map(at)).toEqual([undefined, 37037036, 37037036, undefined]);
});

test.each(['', '28708', '2870820', 'éééééé'])('“%s” is no code', (code) => {
  expect(stepOfCode(KEY, code, 59_000)).toBeUndefined();
});

test('the QR code names the shop and the person, whatever the shop is called', () => {
  const uri = new URL(setupUri(KEY, 'Oak & Co: gifts?', 'jo@example.com'));
  expect(decodeURIComponent(uri.pathname)).toBe('/Oak & Co  gifts?:jo@example.com');
  expect(uri.searchParams.get('secret')).toBe(KEY);
});

test('recovery codes differ, and may be typed in capitals or without hyphens', () => {
  const codes = newRecoveryCodes();
  expect(new Set(codes).size).toBe(10);
  expect(codes[0]).toMatch(/^([2-9a-z]{4}-){3}[2-9a-z]{4}$/);
  expect(hashRecoveryCode('ABCD EFGH')).toBe(hashRecoveryCode('abcd-efgh'));
});
