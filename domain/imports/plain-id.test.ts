import { expect, test } from 'vitest';
import { plainId } from './plain-id';

test.each(['1001', '1001.0', '1001,00', '1001.000', '1,001', '1.001', '1 001', '1,001.00'])(
  '%s is the id 1001',
  (text) => {
    expect(plainId(text)).toBe('1001');
  },
);

test.each(['1001.5', '2024.001', '1.10', '001001', 'A-1.0'])('%s is left as it is', (text) => {
  expect(plainId(text)).toBe(text);
});
